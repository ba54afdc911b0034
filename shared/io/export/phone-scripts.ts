// What a phone page runs. Each is plain JavaScript, and is named by its hash in the page's policy.

/** Some phones give a local file no storage, and the driver is then told. */
const STORAGE = `
const key = document.body.dataset.key;
const status = document.querySelector('output');
function withStorage(use) {
  try {
    use(localStorage);
    document.getElementById('forgetful').hidden = true;
  } catch {
    document.getElementById('forgetful').hidden = false;
  }
}
`;

export interface PhoneScript {
  source: string;
  /** What is said where nothing can be kept. */
  forgetful: string;
}

/** Keeps the ticks of a list. */
export const TICKING: PhoneScript = {
  forgetful: 'Ticks are lost when this page is closed.',
  source: `${STORAGE}
const boxes = [...document.querySelectorAll('input')];
const ticked = () => boxes.flatMap((box, at) => (box.checked ? [at] : []));
const count = () => (status.value = ticked().length + ' of ' + boxes.length + ' done');
withStorage((storage) => {
  const kept = JSON.parse(storage.getItem(key) || '[]');
  boxes.forEach((box, at) => (box.checked = kept.includes(at)));
});
count();
addEventListener('change', () => {
  withStorage((storage) => storage.setItem(key, JSON.stringify(ticked())));
  count();
});
`,
};

/** Shows one step of a list at a time, and keeps the place. Without it, the page is the whole list. */
export const STEPPING: PhoneScript = {
  forgetful: 'Your place is lost when this page is closed.',
  source: `${STORAGE}
const steps = [...document.querySelectorAll('.step')];
const [back, all, next] = document.querySelectorAll('nav button');
const page = document.body.classList;
let now = 0;
function show(wanted, isOne = true) {
  now = Math.min(Math.max(wanted, 0), steps.length - 1);
  steps.forEach((step, at) => {
    step.classList.toggle('now', at === now);
    step.classList.toggle('then', at === now + 1);
  });
  page.toggle('one', isOne);
  page.toggle('begun', now > 0);
  all.setAttribute('aria-pressed', !isOne);
  back.disabled = now === 0;
  next.disabled = now === steps.length - 1;
  status.value = now + 1 + ' of ' + steps.length;
  withStorage((storage) => storage.setItem(key + ' step', now));
  if (isOne) scrollTo(0, 0);
  else steps[now].scrollIntoView({ block: 'center' });
}
withStorage((storage) => (now = parseInt(storage.getItem(key + ' step')) || 0));
document.querySelector('nav').hidden = false;
show(now);
back.addEventListener('click', () => show(now - 1));
next.addEventListener('click', () => show(now + 1));
all.addEventListener('click', () => show(now, !page.contains('one')));
steps.forEach((step, at) => step.addEventListener('click', () => page.contains('one') || show(at)));
addEventListener('keydown', ({ key }) => {
  if (key === 'ArrowRight' || key === 'ArrowLeft') show(now + (key === 'ArrowRight' ? 1 : -1));
});
`,
};
