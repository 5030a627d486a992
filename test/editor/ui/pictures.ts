import { until } from "../harness/until";

export async function paintedPicture(viewer) {
  const picture = viewer.locator('[data-testid="picture"][data-painted="true"]').first();
  await picture.waitFor();
  return picture;
}

/** How many of the picture's pixels have the red of a violation. */
export async function redPixels(viewer) {
  const canvas = (await paintedPicture(viewer)).locator("canvas").last();
  return canvas.evaluate((element) => {
    const { data } = element.getContext("2d").getImageData(0, 0, element.width, element.height);
    let count = 0;
    for (let at = 0; at < data.length; at += 4) {
      const [red, green, blue, alpha] = data.subarray(at, at + 4);
      if (alpha > 200 && red > 170 && green < 0.4 * red && blue < 0.4 * red) count++;
    }
    return count;
  });
}

export const zoomOf = async (viewer) =>
  Number(await (await paintedPicture(viewer)).getAttribute("data-zoom"));

export const caseRow = (viewer, name) =>
  viewer.locator(`[data-testid="case"][data-name="${name}"]`);

export const shows = (viewer, id, text) =>
  viewer.getByTestId(id).filter({ hasText: text }).first().waitFor();

export const allPassed = (viewer) => shows(viewer, "headline", /\b(\d+) of \1 passed/);

/** Clicks a sentence in the list of violations, and waits for the picture to close in on it. */
export async function zoomToSpot(viewer, text) {
  const before = await zoomOf(viewer);
  await viewer.getByTestId("spot").filter({ hasText: text }).first().click();
  await until(async () => (await zoomOf(viewer)) > before);
}
