// Asks the server on a map's behalf.

/** @typedef {{south: number, west: number, north: number, east: number}} Area in degrees; a point has no size */

/**
 * @param {string | URL} url
 * @param {AbortSignal} [signal]
 * @returns {Promise<Response>} rejected for an error, and for the page that asks someone to sign in again
 */
export async function get(url, signal) {
  const response = await fetch(url, { signal });
  if (!response.ok || response.redirected) throw new Error(`${url} was answered with ${response.status}`);
  return response;
}

/**
 * @template Answer
 * @param {HTMLElement} panel says so when there is no answer
 * @param {string} address
 * @param {(answer: Answer) => void} show
 * @returns {(query: Record<string, string | number>) => Promise<void>} asks, and gives up its previous question
 */
export function asker(panel, address, show) {
  let asking = new AbortController();
  return async (query) => {
    asking.abort();
    asking = new AbortController();
    const { signal } = asking;
    const url = new URL(address, location.href);
    for (const [name, value] of Object.entries(query)) url.searchParams.set(name, value);
    const answer = await get(url, signal)
      .then((response) => response.json())
      .catch(() => null);
    if (signal.aborted || !panel.isConnected) return;
    panel.querySelector("[data-unanswered]").hidden = answer !== null;
    if (answer !== null) show(answer);
  };
}
