// Enhances a list of records: fetches its filters, and counts the ticked records.

/** @param {HTMLElement} link the one that shows the filters without this script */
async function fetchFilters(link) {
  link.hidden = true;
  try {
    const response = await fetch(link.dataset.source, { headers: { "X-Claru-Script": "1" } });
    if (response.ok) link.outerHTML = await response.text();
  } catch {
    // The link is still there to try.
  }
  link.hidden = false;
}

/** @param {HTMLElement} label */
function countPicked(label) {
  const elsewhere = document.querySelectorAll('#selection [name="n"]').length;
  const update = () => {
    const count = elsewhere + document.querySelectorAll('[form="selection"]:checked').length;
    label.textContent = count > 0 ? label.dataset.some.replace("{count}", count) : label.dataset.none;
    document.getElementById("unpick").hidden = count === 0;
  };
  document.addEventListener("change", update);
  addEventListener("pageshow", update);
}

const filters = document.querySelector("#filters[data-source]");
if (filters) fetchFilters(filters);
const picked = document.getElementById("picked");
if (picked) countPicked(picked);
