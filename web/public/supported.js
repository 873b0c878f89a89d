// A script of its own, in old syntax, because a browser that is too old cannot even parse the page's modules.
// The bytes are the smallest module with an exception tag whose parameter is a SIMD vector.
if (
  typeof WebAssembly !== "object" ||
  !WebAssembly.validate(new Uint8Array([0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 96, 1, 123, 0, 13, 3, 1, 0, 0])) ||
  typeof DecompressionStream !== "function" ||
  typeof HTMLDialogElement !== "function" ||
  typeof Worker !== "function"
) {
  /** @type {HTMLElement} */ (document.getElementById("too-old")).hidden = false;
} else if (
  self.origin === "null" &&
  location.protocol !== "file:" &&
  document.querySelector("script[type=module][src]")
) {
  // A sandboxed page has no origin, and so may load neither its modules nor its workers. The single file has them inside.
  /** @type {HTMLElement} */ (document.getElementById("sandboxed")).hidden = false;
}
