/** What Emscripten writes for each module. */
declare module "#generated/*" {
  const create: import("./seam.js").ModuleFactory;
  export default create;
}
