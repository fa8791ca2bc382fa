import { readFile } from 'node:fs/promises';
import type { Browser, Locator, Page } from 'playwright-core';
import { pdfText } from './pdf-text.ts';
import { startServer } from './server.ts';
import { temporaryFolder } from './temporary-folder.ts';

export const REVIEWER = 'Sample Reviewer';
export const OFFICE = 'Example Review Office';

/** An element's text, with every kind of space as a plain one. */
export const textOf = async (locator: Locator) => (await locator.innerText()).replace(/\s+/g, ' ').trim();

/** The built app in a browser, worked as a reviewer would work it: by labels, roles and keys. */
export class App {
  readonly page: Page;
  readonly dataDir: string;
  /** Errors in the page and breaches of the content security policy. */
  readonly faults: string[] = [];
  server: Awaited<ReturnType<typeof startServer>>;

  constructor(page: Page, dataDir: string, server: App['server']) {
    this.page = page;
    this.dataDir = dataDir;
    this.server = server;
    page.setDefaultTimeout(20_000);
    page.on('pageerror', (error) => this.faults.push(error.message));
    page.on('console', (message) => {
      const isRequest = message.text().startsWith('Failed to load resource');
      if (message.type() === 'error' && !isRequest) this.faults.push(message.text());
    });
  }

  static async open(browser: Browser, dataDir = temporaryFolder()) {
    const server = await startServer({ dataDir });
    const context = await browser.newContext({ viewport: { width: 1280, height: 720 }, locale: 'en-US' });
    const app = new App(await context.newPage(), dataDir, server);
    await app.page.goto(server.url);
    return app;
  }

  /** Opens it and gets past the first start. */
  static async start(browser: Browser, { samples = false, units = 'US', dataDir = temporaryFolder() } = {}) {
    const app = await App.open(browser, dataDir);
    await app.fill({ 'Your name': REVIEWER, Office: OFFICE });
    if (units === 'SI') await app.press('SI');
    await app.page.getByLabel('Add the sample projects').setChecked(samples);
    await app.press('Start');
    await app.page.getByRole('heading', { name: 'Projects', exact: true }).waitFor();
    return app;
  }

  async close() {
    await this.page.context().close();
    await this.server.stop();
  }

  /** Starts the main process again where the page last found it, after it was stopped or killed. */
  async revive() {
    this.server = await startServer({
      dataDir: this.dataDir,
      args: ['serve', '--port', new URL(this.server.url).port],
    });
    await this.page.goto(this.server.url);
  }

  text(selector = 'main') {
    return textOf(this.page.locator(selector).first());
  }

  press(name: string | RegExp, within: Page | Locator = this.page) {
    return within.getByRole('button', { name, exact: true }).click();
  }

  go(screen: string) {
    return this.page.getByRole('navigation').getByRole('link', { name: screen, exact: true }).click();
  }

  async openProject(name: string) {
    await this.page.getByRole('link', { name, exact: true }).first().click();
    await this.page.getByRole('heading', { name, level: 1 }).waitFor();
  }

  async createProject(name: string, choices: Record<string, string> = { Tier: 'CORE', Use: 'Residential' }) {
    await this.press('New project');
    const dialog = this.page.getByRole('dialog');
    await dialog.getByLabel('Project name').fill(name);
    for (const [label, option] of Object.entries(choices)) {
      await dialog.getByRole('combobox', { name: label, exact: true }).selectOption(option);
    }
    await this.press('Create');
    await dialog.waitFor({ state: 'detached' });
  }

  field(label: string, within: Page | Locator = this.page) {
    return within.getByLabel(label, { exact: true });
  }

  /** Types, chooses or presses, whichever each labelled control takes. */
  async fill(entries: Record<string, string | number>, within: Page | Locator = this.page) {
    for (const [label, entry] of Object.entries(entries)) {
      const control = this.field(label, within);
      const tag = await control.evaluate((element) => element.tagName);
      if (tag === 'SELECT') await control.selectOption(String(entry));
      else if (tag === 'DIV') await this.press(String(entry), control);
      else await control.fill(String(entry)).then(() => control.blur());
    }
  }

  /** Types rows into a grid from its first cell, with Enter after each. */
  async typeRows(grid: Locator, rows: (string | number)[][]) {
    await grid.locator('.control').first().focus();
    for (const cell of rows.flat()) {
      const focused = this.page.locator('select:focus');
      if ((await focused.count()) > 0) await focused.selectOption(String(cell));
      else await this.page.keyboard.type(String(cell));
      await this.page.keyboard.press('Enter');
    }
  }

  async paste(target: Locator, text: string) {
    await this.page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
    await this.page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
    await target.focus();
    await this.page.keyboard.press('ControlOrMeta+V');
  }

  saved() {
    return this.page.locator('[data-save-state="saved"]').waitFor();
  }

  async download(button: string | RegExp, within: Page | Locator = this.page) {
    const [download] = await Promise.all([this.page.waitForEvent('download'), this.press(button, within)]);
    return { name: download.suggestedFilename(), buffer: await readFile(await download.path()) };
  }

  async chooseFiles(
    button: string | RegExp,
    files: { name: string; buffer: Buffer }[],
    within: Page | Locator = this.page,
  ) {
    const [chooser] = await Promise.all([this.page.waitForEvent('filechooser'), this.press(button, within)]);
    await chooser.setFiles(files.map((file) => ({ ...file, mimeType: 'application/octet-stream' })));
  }

  async drop(target: Locator, name: string, bytes: Buffer) {
    const dataTransfer = await this.page.evaluateHandle(
      (file) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([new Uint8Array(file.bytes)], file.name));
        return transfer;
      },
      { name, bytes: [...bytes] },
    );
    await target.dispatchEvent('drop', { dataTransfer });
  }

  /** Waits for the preview of the document on show, saves it, and reads its text back. */
  async savedPdfText() {
    await this.page.locator('canvas[aria-busy="false"]').first().waitFor();
    return (await pdfText(new Uint8Array((await this.download('Save PDF')).buffer))).join(' ');
  }
}
