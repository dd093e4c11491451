// Shows how the due date is read while it is typed. The server reads it, so the preview and the save agree.
const output = document.querySelector('output[data-url]');
const input = document.getElementById('dueAtString');
let timer;

async function preview() {
  const typed = input.value;
  const result = await fetch(output.dataset.url, {
    method: 'POST',
    body: new URLSearchParams({ dueAtString: typed }),
  })
    .then((response) => response.json())
    .catch(() => ({ ok: true, text: '' }));
  if (input.value !== typed) return;

  output.parentElement.querySelector('p.error')?.remove();
  output.textContent = result.text;
  output.classList.toggle('error', !result.ok);
  input.setAttribute('aria-invalid', String(!result.ok));
}

input?.addEventListener('input', () => {
  clearTimeout(timer);
  timer = setTimeout(preview, 200);
});
