import { prepare } from './prepare.ts';

addEventListener('message', ({ data }: MessageEvent<ArrayBuffer>) => {
  void prepare(new Uint8Array(data)).then((prepared) => postMessage(prepared), reportError);
});
