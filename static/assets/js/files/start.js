// Starts a record from files in one step, without leaving the list until they have arrived.

import { acceptFiles, uploadsFinished } from "./upload.js";

/** @type {HTMLFormElement} */
const form = document.getElementById("start");
const proceed = form.querySelector("button");

acceptFiles(document.getElementById("start-from-file"), async (input) => {
  form.append(input);
  const allArrived = await uploadsFinished();
  if (input !== form.lastElementChild) return;
  // A refusal must be read before the page is left.
  if (allArrived) form.submit();
  else proceed.hidden = false;
});

// Back may bring this page out of the browser's memory, with files that belong to the last record.
addEventListener("pagehide", () => {
  for (const input of form.querySelectorAll("input")) input.remove();
  proceed.hidden = true;
});
