// The steps of TestCatalogueInFirefox. Each box is given the focus, and then gets real key presses.

/**
 * @param {import("puppeteer-core").Page} page
 * @param {{url: string, name: string, password: string, upload: string}} job
 */
module.exports = async (page, { url, name, password, upload }) => {
  const { keyboard } = page;
  const navigating = (action) => Promise.all([page.waitForNavigation(), action()]);
  const waitForVerdict = (start) =>
    page.waitForFunction((text) => document.getElementById("verdict").textContent.startsWith(text), {}, start);
  const press = async (selector) => {
    await page.focus(selector);
    await keyboard.press("Enter");
  };

  await page.goto(`${url}/records/new`);
  await page.type('[name="name"]', name);
  await page.type('[name="password"]', password);
  await navigating(() => keyboard.press("Enter"));

  await page.waitForSelector("#record.scripted");
  await page.type("#field-title .text", "Turf boats at the quay");
  await waitForVerdict("Not ready");
  await press('[value^="add:title"]');
  await keyboard.type("Báid mhóna ag an gcé");
  await page.type("#field-title .row:last-child .language", "Ir");
  await page.type("#field-creator .text", "Ó Máille, Seán");
  await page.type("#field-created .text", "ca 1935");
  await page.type("#field-description .text", "Three boats unload turf.\n\nA cart waits on the slip.");
  await page.type("#field-type .text", "still");
  await page.waitForSelector("#pick-list li");
  await keyboard.press("ArrowDown");
  await keyboard.press("Enter");
  await page.type("#field-rights .text", "Public domain");
  await keyboard.press("Escape"); // the verdict waits while a list is open
  await waitForVerdict("Ready for");

  const picker = await page.$("#uploads input");
  await picker.uploadFile(upload);
  await page.waitForSelector("#files [data-key]");

  await navigating(async () => {
    await keyboard.down("Control");
    await keyboard.press("s");
    await keyboard.up("Control");
  });

  await press(".formats summary");
  await press('.formats [value$=":dri"]');
};
