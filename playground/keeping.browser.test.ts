import { expect, test } from "@jest/globals";
import { Driver, usePlayground } from "./testing/driver";
import { DOCUMENTS, DRAFT, FRAGMENT, OUTPUT } from "./testing/version-1";

const playground = usePlayground();

async function withOwnWork(): Promise<Driver> {
  const user = await playground.open();
  await user.write("Script", '"mine"');
  await user.saved();
  return user;
}

async function newTab({ page }: Driver, url = ""): Promise<Driver> {
  const tab = await page.context().newPage();
  await tab.goto(playground.address + url);
  return new Driver(tab);
}

async function savedScripts(user: Driver): Promise<string[]> {
  await user.button("My work").click();
  await user.button("New script").waitFor();
  return user.page.locator(".drafts code").allTextContents();
}

/** Writes the database as version 1 did, with none of the playground's code. */
async function withStored(draft: object): Promise<Driver> {
  const user = await playground.open("about:blank");
  await user.page.route(
    playground.address,
    (route) => route.fulfill({ contentType: "text/html", body: '<link rel="icon" href="icon.svg">' }),
    { times: 1 },
  );
  await user.page.goto(playground.address);
  await user.page.evaluate(
    ([summary, documents]) =>
      new Promise((resolve) => {
        const request = indexedDB.open("weft-playground", 1);
        request.onupgradeneeded = () => {
          request.result.createObjectStore("drafts", { keyPath: "id" }).put(summary);
          request.result.createObjectStore("documents").put(documents, summary.id);
        };
        request.onsuccess = () => resolve(request.result.close());
      }),
    [draft, DOCUMENTS],
  );
  await user.page.goto(playground.address);
  return user;
}

test("work is there after a reload and in a new tab", async () => {
  const user = await withOwnWork();
  await user.page.reload();
  expect(await user.result()).toBe('"mine"');
  expect(await (await newTab(user)).result()).toBe('"mine"');
});

test("a shared link gives another browser the same work", async () => {
  const user = await playground.open();
  await user.write("Input payload", '"größe"');
  await user.write("Script", "upper(payload)");
  await user.button("Share").click();
  const other = await playground.open(await user.editor("Link").inputValue());
  expect(await other.result()).toBe('"GRÖSSE"');
});

test("editing a version 1 link or an example leaves earlier work as it was", async () => {
  const user = await newTab(await withOwnWork(), `#${FRAGMENT}`);
  expect(await user.result()).toBe(OUTPUT);
  await user.write("Script", "sizeOf(logo)");
  await user.saved();
  await user.page.reload();
  expect(await user.result()).toBe("3");
  await user.openExample("csv");
  await user.write("Script", "1");
  expect(await savedScripts(user)).toEqual(["1", "sizeOf(logo)", '"mine"']);
  await user.button(/^"mine"/).click();
  await user.editor("Script").getByText('"mine"').waitFor();
  expect(await user.result()).toBe('"mine"');
});

test.each([
  ["damaged", FRAGMENT.slice(0, -9), "This link is damaged or incomplete"],
  ["newer", FRAGMENT.replace("v1", "v2"), "This link was made by a newer Weft"],
])("a %s link is explained, and the user's own work is shown", async (_name, fragment, message) => {
  const user = await withOwnWork();
  await user.page.goto(`${playground.address}#${fragment}`);
  for (const tab of [user, await newTab(user, `#${fragment}`)]) {
    expect(await tab.page.locator(".trouble").textContent()).toContain(message);
    expect(await tab.result()).toBe('"mine"');
  }
});

test("work saved by version 1 opens whole", async () => {
  expect(await (await withStored(DRAFT)).result()).toBe(OUTPUT);
});

test("work saved by a newer version is explained and not written over", async () => {
  const user = await withStored({ ...DRAFT, version: 2, script: '"newer"' });
  expect(await user.page.locator(".trouble").textContent()).toContain("Your saved work was made by a newer Weft");
  await user.write("Script", "1");
  expect(await savedScripts(user)).toEqual(["1", '"newer"']);
});

test("when two tabs edit the same work, both versions are kept until one is deleted", async () => {
  const first = await withOwnWork();
  const second = await newTab(first);
  await second.write("Script", "2");
  await second.saved();
  await first.write("Script", "1");
  expect(await savedScripts(first)).toEqual(["1", "2"]);
  first.page.once("dialog", (dialog) => dialog.accept());
  await first.button("Delete").last().click();
  await first.page.locator(".drafts li").nth(1).waitFor({ state: "detached" });
  await first.page.reload();
  expect(await savedScripts(first)).toEqual(["1"]);
});
