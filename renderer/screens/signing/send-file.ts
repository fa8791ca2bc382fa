/** The two arguments of a route that takes a file's name and bytes. Electron loses a `File` that is sent as it is. */
export async function asUpload(file: File) {
  return [{ query: { name: file.name } }, { init: { body: await file.arrayBuffer() } }] as const;
}
