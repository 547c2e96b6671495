// Keeps a running job's progress up to date, and shows its result when it ends.

const pause = 700;

/** @param {string} source the address of the progress */
async function follow(source) {
  try {
    const response = await fetch(source, { headers: { "X-Claru-Script": "1" } });
    if (response.status === 401) return location.reload();
    if (response.ok) document.getElementById("progress").outerHTML = await response.text();
  } catch {
    // The server may be restarting: ask again.
  }
  if (document.getElementById("progress").dataset.source) setTimeout(follow, pause, source);
  else location.reload();
}

const { source } = document.getElementById("progress").dataset;
if (source) follow(source);
