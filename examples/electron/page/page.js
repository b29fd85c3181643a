// The page has no Node and no argand: only `window.bridge`, from the preload. Whatever comes from a file is set as text.
const openButton = /** @type {HTMLButtonElement} */ (byId('open'));

/**
 * @param {string} id
 * @returns {HTMLElement}
 */
function byId(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/**
 * @param {import('../bridge.js').Outcome} outcome
 * @returns {void}
 */
function show(outcome) {
  if ('problem' in outcome) {
    byId('problem').textContent = `Could not analyse ${outcome.name}: ${outcome.problem}`;
    return;
  }
  const { svg, peaks, warnings, backend } = outcome.report;
  byId('problem').textContent = warnings.join('; ');
  byId('status').textContent = `${outcome.name}, on the back end ${backend}`;
  byId('plot').setAttribute('src', `data:image/svg+xml,${encodeURIComponent(svg)}`);
  byId('peaks').replaceChildren();
  for (const peak of peaks) byId('peaks').appendChild(document.createElement('li')).textContent = peak;
  byId('report').hidden = false;
}

/** @returns {Promise<void>} */
async function openFile() {
  openButton.disabled = true;
  try {
    const outcome = await window.bridge.openFile();
    if (outcome) show(outcome);
  } finally {
    openButton.disabled = false;
    openButton.focus();
  }
}

openButton.addEventListener('click', openFile);
