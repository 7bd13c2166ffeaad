const MEASURES = {
  template: 'Save to screen, template edit',
  class: 'Save to screen, class edit',
  start: 'First live page after start',
  build: 'Production build',
};

function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

function describe(times) {
  const [middle, least, most] = [median(times), Math.min(...times), Math.max(...times)];
  return `${Math.round(middle)} ms (${Math.round(least)} to ${Math.round(most)})`;
}

function row(title, times, base) {
  const ratio = (median(times) / median(base)).toFixed(2);
  return `| ${title} | ${describe(times)} | ${describe(base)} | ${ratio} |`;
}

/** Markdown tables of medians, each with its range, and of their ratios. */
export function formatReport({ ours, theirs, components, large }) {
  const lines = [
    `| ${components} components | ${ours.framework.name} | ${theirs.framework.name} | ratio |`,
    '| --- | --- | --- | --- |',
    ...Object.entries(MEASURES)
      .filter(([measure]) => ours.times[measure].length > 0)
      .map(([measure, title]) => row(title, ours.times[measure], theirs.times[measure])),
  ];
  if (large) {
    lines.push(
      '',
      `| ${ours.framework.name} | ${large.components} components | ${components} components | ratio |`,
      '| --- | --- | --- | --- |',
      row(MEASURES.build, large.times, ours.times.build),
    );
  }
  return lines.join('\n');
}
