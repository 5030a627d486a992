// ---- Reports for the live view. They grow rarer as the search goes on, and so cost little. ----

const live = { count: 0, due: 0, least: Infinity };

/** Call it after each trial, with the height of the packing that itemX and itemY hold. */
function reportRound(height) {
  if (height < live.least) live.least = height;
  if (++live.count < live.due) return;
  const corners = itemX.map((x, i) => `${numberText(x)} ${numberText(itemY[i])}`).join(" ");
  report(`snapshot ${live.count} ${corners}\ncurve ${live.count} ${height} ${live.least}`);
  live.due = live.count + Math.floor(0.75 * live.count ** (2 / 3));
}

module.exports.reportRound = reportRound;
