/** A WebAssembly module, fetched and compiled when it is first asked for. */
export type Compiled = () => Promise<WebAssembly.Module>;

/** A failure is not kept, so that trying again fetches again. */
export function compiledOnce(bytes: () => Promise<BufferSource>): Compiled {
  let module: Promise<WebAssembly.Module> | undefined;
  return () => {
    // From bytes, since streaming would refuse a host's wrong MIME type.
    module ??= bytes()
      .then((all) => WebAssembly.compile(all))
      .catch((error) => {
        module = undefined;
        throw error;
      });
    return module;
  };
}
