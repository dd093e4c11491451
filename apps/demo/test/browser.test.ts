import { chromium } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { cleanUp, newFolder, startDemo } from './start-demo.js';

let browser: Awaited<ReturnType<typeof chromium.launch>>;
let url: string;
beforeAll(async () => {
  browser = await chromium.launch({ executablePath: process.env.CHROMIUM_PATH || '/usr/bin/chromium' });
  ({ url } = await startDemo({ DATA_DIR: newFolder() }));
});
afterAll(async () => {
  await browser?.close();
  await cleanUp();
});

/** A new visitor on the list. A script error, or anything that the page's policy blocks, fails the test. */
async function visitor(orm, options = {}) {
  const context = await browser.newContext({ baseURL: url, locale: 'en-US', ...options });
  const problems = [];
  context.on('weberror', (error) => problems.push(error.error().message));
  context.on('console', (message) => {
    if (message.type() === 'error' && !/status of (409|422)/.test(message.text()))
      problems.push(message.text());
  });
  onTestFinished(async () => {
    await context.close();
    expect(problems).toEqual([]);
  });
  const page = await context.newPage();
  await page.goto('/');
  await follow(page, orm);
  return page;
}

async function loading(page, act) {
  await Promise.all([page.waitForEvent('load'), act()]);
}
const follow = (page, name) => loading(page, () => page.getByRole('link', { name, exact: true }).click());
const press = (page, name) => loading(page, () => page.getByRole('button', { name, exact: true }).click());
const field = (page, name) => page.getByLabel(name, { exact: true });
const text = async (page, selector) => (await page.locator(selector).innerText()).replace(/\s+/g, ' ');

describe.each(['TypeORM', 'Sequelize', 'Drizzle'])('on %s', (orm) => {
  test('without JavaScript, a project is refused, corrected, saved, edited and moved', async () => {
    const page = await visitor(orm, { javaScriptEnabled: false });
    await follow(page, 'New project');
    await field(page, 'Title').fill(`Made with ${orm}`);
    await field(page, 'Status').selectOption('Active');
    await page.getByText('Low', { exact: true }).click();
    await field(page, 'Bill the client').check();
    await field(page, 'Due').fill('Feb 30 2031');
    await field(page, 'Started by').selectOption('Design Studio');
    await press(page, 'Save');

    expect(await text(page, '#dueAtString-note .error')).toContain('is not a day in the calendar');
    expect(await field(page, 'Due').inputValue()).toBe('Feb 30 2031');
    await field(page, 'Due').fill('feb 28 2031 3PM');
    await press(page, 'Save');
    expect(await text(page, 'main')).toContain(`Active Made with ${orm}`);
    expect(await text(page, 'dl')).toContain('Low Billing Billable Due Friday, February 28, 2031 at 3:00 PM');
    expect(await text(page, '.timeline:not(.history)')).toContain('Started Design Studio');
    expect(await text(page, '#sql')).toMatch(new RegExp(`SQL from ${orm}.*insert into "projects"`, 'i'));

    await follow(page, 'Edit');
    await field(page, 'Bill the client').uncheck();
    await field(page, 'Started by').selectOption('clear');
    await press(page, 'Save');
    await press(page, 'Done');
    expect(await text(page, 'main')).toMatch(/Done Made with.*Internal.*Started Not yet/);
  });

  test('the list is paged and filtered, and the switch keeps the filter', async () => {
    const page = await visitor(orm, { javaScriptEnabled: false });
    await follow(page, 'Next');
    expect(await text(page, '.pager')).toContain('Page 2');
    await field(page, 'Kind').selectOption('Bug');
    await field(page, 'Priority').selectOption('High');
    await press(page, 'Filter');
    await follow(page, 'Active 1');
    const rows = () => page.locator('tbody a').allInnerTexts();
    expect(await rows()).toEqual(['Duplicate invoice emails']);

    const statements = await text(page, '#sql ol');
    await follow(page, orm === 'Drizzle' ? 'TypeORM' : 'Drizzle');
    expect(await rows()).toEqual(['Duplicate invoice emails']);
    expect(await text(page, '#sql ol')).not.toBe(statements);
  });

  test('of two tabs, only the first click approves', async () => {
    const page = await visitor(orm);
    await follow(page, 'New project');
    await field(page, 'Title').fill('Contested');
    await press(page, 'Save');
    const other = await page.context().newPage();
    await other.goto(page.url());

    await field(other, 'Approve as').selectOption('Product Office');
    await press(other, 'Approve');
    await field(page, 'Approve as').selectOption('Finance Desk');
    await press(page, 'Approve');
    expect(await text(page, '[role=alert]')).toContain('Yours changed nothing');
    expect(await text(page, '.timeline:not(.history)')).toContain('Approved Product Office');
  });

  test('an invoice shows its reasons, moves by its buttons, and keeps who did it', async () => {
    const page = await visitor(orm, { javaScriptEnabled: false });
    await field(page, 'Acting as').selectOption('Finance Desk');
    await press(page, 'Act as');
    await follow(page, 'New project');
    await field(page, 'Title').fill(`Billed with ${orm}`);
    await press(page, 'Save');
    const buttons = () => page.locator('.invoice .button').allInnerTexts();
    const marked = () => page.locator('.machine g.on').textContent();
    expect([await buttons(), await marked()]).toEqual([['Cancel'], 'Unbilled']);
    expect(await text(page, '.reasons')).toContain('Send requires: billable; requires: completed');

    await follow(page, 'Edit');
    await field(page, 'Bill the client').check();
    await field(page, 'Completed by').selectOption('Mobile Crew');
    await press(page, 'Save');
    expect(await buttons()).toEqual(['Send', 'Cancel']);
    const stale = await page.context().newPage();
    await stale.goto(page.url());

    await follow(page, 'Projects');
    await loading(page, () => page.getByRole('button', { name: /^Send all invoices \([1-9]/ }).click());
    expect(await text(page, 'main')).toMatch(/Invoices sent: [1-9].*Send all invoices \(0\)/);
    await press(stale, 'Send');
    expect(await text(stale, '[role=alert]')).toContain('Your click changed nothing');

    await follow(page, `Billed with ${orm}`);
    await field(page, 'Acting as').selectOption('Product Office');
    await press(page, 'Act as');
    await field(page, 'Note').fill('<b>By wire</b>');
    await press(page, 'Mark as paid');
    expect([await buttons(), await marked()]).toEqual([[], 'Paid']);
    expect(await text(page, '.history')).toMatch(
      /Unbilled → Sent Finance Desk.*Sent → Paid Product Office.*<b>By wire<\/b>/,
    );
  });

  test('the preview follows the typing, and the form keeps its locale and zone', async () => {
    const page = await visitor(orm);
    await field(page, 'Time zone').selectOption('Berlin');
    await press(page, 'Set zone');
    await follow(page, 'DE Deutsch');
    await follow(page, 'Neues Projekt');
    await field(page, 'Fällig').fill('30. Februar 2031');
    await page.locator('output.error', { hasText: 'ist kein Tag im Kalender' }).waitFor();
    await field(page, 'Fällig').fill('3.4.2031 14 Uhr');
    await page.locator('output', { hasText: 'Donnerstag, 3. April 2031 um 14:00 MESZ' }).waitFor();

    await (await page.context().newPage()).goto('/?locale=pt&zone=Asia/Tokyo');
    await field(page, 'Titel').fill('Zonen');
    await press(page, 'Speichern');
    expect(await text(page, 'dl')).toContain('quinta-feira, 3 de abril de 2031 às 21:00');
  });

  test('a user is made with the keyboard alone', async () => {
    const page = await visitor(orm);
    const keys = async (...names) => {
      for (const name of names) await page.keyboard.press(name);
    };
    await keys('Tab', 'Tab', 'Tab');
    await loading(page, () => keys('Enter'));
    // The skip link leads past the header.
    await keys('Tab', 'Enter', 'Tab');
    await loading(page, () => keys('Enter'));
    await keys('Tab', 'Enter', 'Tab');
    await page.keyboard.type(`Typist ${orm}`);
    await keys('Tab', 'Space', 'Tab', 'Tab', 'Space', 'Tab', 'Tab');
    await page.keyboard.type('open sesame');
    await loading(page, () => keys('Enter'));

    expect(await text(page, '.users > :last-child')).toContain(
      `Typist ${orm} Has a password Developer Manager`,
    );
    expect(await text(page, '#sql')).toContain('[hidden]');
    expect(await page.content()).not.toMatch(/scrypt|sesame/);
  });
});

test.each([320, 720, 1100])(
  'no page is wider than a screen of %i pixels, and each field has a label',
  async (width) => {
    const page = await visitor('TypeORM', { viewport: { width, height: 700 } });
    await page.goto('/projects/new');
    await field(page, 'Title').fill('W'.repeat(120));
    await field(page, 'Due').fill('2031-12-28 14:30');
    await press(page, 'Save');
    for (const path of ['/', new URL(page.url()).pathname, '/projects/14/edit', '/users', '/users/new']) {
      for (const locale of ['pt', 'de']) {
        await page.goto(`${path}?locale=${locale}`);
        const found = await page.evaluate(() => ({
          width: document.documentElement.scrollWidth,
          unlabelled: [...document.querySelectorAll('select, input:not([type=hidden])')]
            .filter((input) => input.labels.length === 0 && !input.ariaLabel)
            .map((input) => input.name),
        }));
        expect(found, page.url()).toEqual({ width, unlabelled: [] });
      }
    }
  },
);
