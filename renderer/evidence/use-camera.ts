import { useLocalStorage } from '@vueuse/core';
import { onScopeDispose, ref, shallowRef } from 'vue';

type CameraTrouble = 'none' | 'denied' | 'failed';

const TROUBLES: Partial<Record<string, CameraTrouble>> = {
  NotFoundError: 'none',
  NotAllowedError: 'denied',
  SecurityError: 'denied',
};
/** More than laptops have, so that each camera gives its best. */
const WANTED_WIDTH_PX = 3840;

function release(stream: MediaStream | undefined): void {
  for (const track of stream?.getTracks() ?? []) track.stop();
}

/** A camera's stream, for as long as the calling component lives. */
export function useCamera() {
  const stream = shallowRef<MediaStream>();
  const cameras = shallowRef<MediaDeviceInfo[]>([]);
  const trouble = ref<CameraTrouble>();
  const cameraId = useLocalStorage('camera', '');
  /** Counts stops, so that a stream that arrives after one is let go. */
  let turn = 0;

  function stop(): void {
    turn += 1;
    release(stream.value);
    stream.value = undefined;
  }

  function open(deviceId: string): Promise<MediaStream> {
    const which = deviceId ? { deviceId: { exact: deviceId } } : { facingMode: 'environment' };
    return navigator.mediaDevices.getUserMedia({ video: { ...which, width: { ideal: WANTED_WIDTH_PX } } });
  }

  async function start(deviceId = cameraId.value): Promise<void> {
    stop();
    const ownTurn = turn;
    trouble.value = undefined;
    try {
      const opened = await open(deviceId);
      if (ownTurn !== turn) {
        release(opened);
        return;
      }
      stream.value = opened;
      const [track] = opened.getVideoTracks();
      cameraId.value = track?.getSettings().deviceId ?? '';
      track?.addEventListener('ended', () => (trouble.value = 'failed'));
    } catch (error) {
      if (ownTurn !== turn) return;
      const name = error instanceof Error ? error.name : '';
      // The camera that was used last is no longer there.
      if (deviceId && name === 'OverconstrainedError') return start('');
      trouble.value = TROUBLES[name] ?? 'failed';
    }
    cameras.value = (await navigator.mediaDevices.enumerateDevices()).filter(({ kind }) => kind === 'videoinput');
  }

  onScopeDispose(stop);
  void start();
  return { stream, cameras, cameraId, trouble, start };
}
