// Starts Firefox, runs a test's script in it, and prints the path of the file that the script downloads.

const { readdirSync, statSync } = require("node:fs");
const { join, resolve } = require("node:path");
const { setTimeout: sleep } = require("node:timers/promises");

const { firefox, puppeteer, proxy, script, downloads, job } = JSON.parse(process.argv[2]);
const stepTimeout = 30_000;
const { hostname: proxyHost, port: proxyPort } = new URL(proxy);

// Puppeteer's own preferences already turn off updates, telemetry and most other background requests.
const preferences = {
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
  "dom.push.connection.enabled": false,
  "media.gmp-manager.updateEnabled": false,
  "services.settings.server": "data:,#remote-settings-dummy/v1",

  // Whatever is left goes to the test's proxy, with no way round it. Loopback is never proxied.
  "network.dns.disabled": true,
  "network.proxy.type": 1,
  "network.proxy.http": proxyHost,
  "network.proxy.http_port": Number(proxyPort),
  "network.proxy.ssl": proxyHost,
  "network.proxy.ssl_port": Number(proxyPort),
  "network.proxy.allow_bypass": false,
  "network.proxy.failover_direct": false,

  "browser.download.folderList": 2,
  "browser.download.dir": downloads,
};

/**
 * @param {import("puppeteer-core").Page} page
 * @param {string} fault
 */
function report(page, fault) {
  console.error(`on ${page.url()}: ${fault}`);
  process.exitCode = 1;
}

/** @returns {Promise<string>} */
async function downloadedFile() {
  const deadline = Date.now() + stepTimeout;
  while (Date.now() < deadline) {
    // Until it has the whole file, Firefox keeps an empty one and a part.
    const names = readdirSync(downloads);
    const path = names.length === 1 && !names[0].endsWith(".part") && join(downloads, names[0]);
    if (path && statSync(path, { throwIfNoEntry: false })?.size > 0) return path;
    await sleep(50);
  }
  throw new Error("nothing was downloaded");
}

async function main() {
  const browser = await require(puppeteer).launch({
    browser: "firefox",
    executablePath: firefox,
    // Without this, a released Firefox ignores services.settings.server.
    env: { ...process.env, MOZ_REMOTE_SETTINGS_DEVTOOLS: "1" },
    extraPrefsFirefox: preferences,
    defaultViewport: { width: 1366, height: 768 },
    timeout: stepTimeout,
  });
  try {
    const page = await browser.newPage();
    page.setDefaultTimeout(stepTimeout);
    page.on("pageerror", (error) => report(page, `uncaught script error: ${error.stack}`));
    page.on("request", (request) => {
      const url = request.url();
      if (url.startsWith("http") && !url.startsWith(`${job.url}/`)) report(page, `a request left the site: ${url}`);
    });
    try {
      await require(resolve(script))(page, job);
      process.stdout.write(await downloadedFile());
    } catch (error) {
      report(page, `${error.stack}\nThe page says:\n${await page.evaluate(() => document.body.innerText)}`);
    }
  } finally {
    await browser.close();
  }
}

main();
