// A Vite plug-in that ships the licence of every package the product is made from.
import { readdirSync, readFileSync } from 'node:fs';
import type { Plugin } from 'vite';

/** Only a build tool, but its module loader ends up in the build. */
const VITE = 'node_modules/vite';

function noticeOf(folder: string): string {
  const { name, version, license, homepage } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
  const texts = readdirSync(folder)
    .filter((file) => /^(licen[cs]e|copying|notice)/i.test(file))
    // Vite's file goes on to the licences of its own tooling, none of which is shipped.
    .map((file) =>
      readFileSync(`${folder}/${file}`, 'utf8').split('# Licenses of bundled dependencies')[0].trim(),
    );
  return [`${name} ${version} (${license})`, homepage, ...texts].filter(Boolean).join('\n\n');
}

export function thirdPartyNotices(): Plugin {
  return {
    name: 'third-party-notices',
    generateBundle() {
      const { packages } = JSON.parse(readFileSync('package-lock.json', 'utf8'));
      const shipped = Object.entries<Record<string, unknown>>(packages)
        .filter(
          ([folder, { dev, devOptional, optional }]) =>
            folder === VITE || (folder && !dev && !devOptional && !optional),
        )
        .map(([folder]) => noticeOf(folder));
      const own = `Milkrun\n\n${readFileSync('LICENSE', 'utf8')}\nMilkrun is built from the packages below, each under its own licence.`;
      this.emitFile({
        type: 'asset',
        fileName: 'third-party-notices.txt',
        source: [own, ...shipped].join(`\n\n${'='.repeat(78)}\n`),
      });
    },
  };
}
