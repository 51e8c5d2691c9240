// Shows the buttons that copy a secret or a file, where the browser lets a page do that.

for (const button of document.querySelectorAll("button[data-copy]")) {
  const source = button.closest("figure")?.querySelector("pre");
  if (button instanceof HTMLElement && source && navigator.clipboard) {
    button.hidden = false;
    button.addEventListener("click", async () => {
      await navigator.clipboard.writeText(source.textContent ?? "");
      button.textContent = "Copied";
    });
  }
}
