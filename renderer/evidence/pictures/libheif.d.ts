/** The part of the library's JavaScript wrapper that we use, which its published types leave out. */
declare module 'libheif-js/libheif-wasm/libheif-bundle.mjs' {
  interface HeifImage {
    get_width(): number;
    get_height(): number;
    is_primary(): boolean;
    display(target: ImageData, done: (filled: ImageData | null) => void): void;
    free(): void;
  }

  export default function load(): Promise<{ HeifDecoder: new () => { decode(bytes: Uint8Array): HeifImage[] } }>;
}
