import { dialog, type BrowserWindow } from 'electron';

export async function askForFolder(window: BrowserWindow, startAt: string | undefined): Promise<string | undefined> {
  const { canceled, filePaths } = await dialog.showOpenDialog(window, {
    ...(startAt !== undefined && { defaultPath: startAt }),
    properties: ['openDirectory', 'createDirectory'],
  });
  return canceled ? undefined : filePaths[0];
}
