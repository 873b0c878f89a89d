/**
 * Opens the browser's file chooser, and passes on the chosen files. Unlike `FileButton`, it leaves no input in the page,
 * so that the toolbar's "Open" stays the page's one file input.
 */
export function chooseFiles(onFiles: (files: File[]) => void): void {
  const input = Object.assign(document.createElement("input"), { type: "file", multiple: true });
  input.addEventListener("change", () => onFiles([...(input.files ?? [])]));
  input.click();
}
