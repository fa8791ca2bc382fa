import { onScopeDispose, ref, shallowRef, watch, type Ref } from 'vue';
import type { Message } from '../../../core/base/messages.ts';
import type { Answers, Proposal, Source } from '../../../core/formats/readings/types.ts';
import ReaderWorker from './reader.worker.ts?worker';
import type { Reply, Request } from './reader.worker.ts';
import { importTexts } from './texts.ts';

/** Reads the source again whenever it or an answer changes. A read still under way is ended with its worker. */
export function useProposal(source: Ref<Source | undefined>, answers: Ref<Answers>) {
  const proposal = shallowRef<Proposal>();
  const refusal = shallowRef<Message[]>([]);
  const isBusy = ref(false);
  let worker: Worker | undefined;

  function stop(): void {
    worker?.terminate();
    worker = undefined;
    isBusy.value = false;
  }

  function settle(reply: Reply): void {
    isBusy.value = false;
    refusal.value = 'refusal' in reply ? reply.refusal : [];
    // After an answer that leads nowhere, the last preview stays so that the answer can be taken back.
    proposal.value = 'proposal' in reply ? reply.proposal : proposal.value && { ...proposal.value, test: undefined };
  }

  function read(request: Request): void {
    isBusy.value = true;
    worker ??= new ReaderWorker();
    worker.onmessage = ({ data }: MessageEvent<Reply>) => settle(data);
    worker.onerror = () => {
      stop();
      settle({ refusal: [importTexts.say('failed')] });
    };
    worker.postMessage(request);
  }

  watch(
    [source, answers],
    ([now], [before]) => {
      if (isBusy.value) stop();
      if (now !== before) {
        proposal.value = undefined;
        refusal.value = [];
      }
      if (now) read({ source: now, answers: answers.value });
    },
    { immediate: true },
  );
  onScopeDispose(stop);

  return { proposal, refusal, isBusy };
}
