import { join } from 'node:path';
import type { Configuration } from 'electron-builder';
import { ROOT } from '../launcher/paths.js';
import { LIBHEIF_FILE } from '../libheif.ts';
import { findPackage, manifestOf } from '../packages.ts';

export interface Packing {
  /** The staged app. */
  app: string;
  icons: string;
  output: string;
  /** A deb must name both. */
  maintainer: string;
  homepage: string;
  /** An unpacked Electron, in place of the download. */
  electronDist?: string;
}

const ENTITLEMENTS = join(import.meta.dirname, 'entitlements.plist');

export function builderConfig({ app, icons, output, maintainer, homepage, electronDist }: Packing): Configuration {
  return {
    // The systems know an installed app by this. A new id would install beside the old one.
    appId: 'app.plumbline.desktop',
    productName: 'Plumbline',
    electronVersion: manifestOf(findPackage('electron', ROOT)).version,
    electronDist,
    directories: { app, buildResources: icons, output },
    extraMetadata: { homepage },
    artifactName: '${productName}-${version}-${os}-${arch}.${ext}',
    publish: null,
    // SQLite's prebuild is for Node-API, which Electron has too.
    npmRebuild: false,
    asarUnpack: [`dist/renderer/${LIBHEIF_FILE}`],
    electronFuses: {
      runAsNode: false,
      enableNodeOptionsEnvironmentVariable: false,
      enableNodeCliInspectArguments: false,
      grantFileProtocolExtraPrivileges: false,
      enableEmbeddedAsarIntegrityValidation: true,
      onlyLoadAppFromAsar: true,
      // Flipping a fuse breaks the signature without which Apple silicon runs nothing.
      resetAdHocDarwinSignature: true,
    },
    fileAssociations: [
      {
        ext: 'plumbline',
        name: 'Plumbline project',
        description: 'Plumbline project',
        mimeType: 'application/x-plumbline',
        role: 'Editor',
        rank: 'Owner',
      },
    ],

    win: { target: ['nsis', 'portable'], icon: join(icons, 'icon.ico') },
    // Only an installation for the whole machine registers the file type.
    nsis: {
      perMachine: true,
      oneClick: false,
      allowToChangeInstallationDirectory: true,
      artifactName: '${productName}-${version}-setup-${arch}.${ext}',
    },
    portable: { artifactName: '${productName}-${version}-portable-${arch}.${ext}' },

    mac: {
      target: ['dmg'],
      icon: join(icons, 'icon.icns'),
      category: 'public.app-category.productivity',
      hardenedRuntime: true,
      entitlements: ENTITLEMENTS,
      entitlementsInherit: ENTITLEMENTS,
      extendInfo: { NSCameraUsageDescription: 'Plumbline uses the camera to take photos as evidence on site.' },
    },

    linux: {
      target: ['AppImage', 'deb'],
      icon: join(icons, 'icons'),
      category: 'Office',
      // `plumbline` is the npm package's command line, which the desktop app does not have.
      executableName: 'plumbline-desktop',
      syncDesktopName: true,
      maintainer,
    },
  };
}
