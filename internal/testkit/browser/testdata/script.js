const output = document.querySelector("output");
output.value = "scripted";

addEventListener("paste", (event) => {
  output.value = `pasted ${event.clipboardData.getData("text")}`;
});
addEventListener("keydown", (event) => {
  if (event.ctrlKey && event.key === "s") {
    event.preventDefault();
    output.value = confirm("Save?") ? "saved" : "not saved";
  }
});
