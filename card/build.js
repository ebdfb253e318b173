// Bundles the card, with the licence notices of every library that ends up in it.
// With --check, fails if the committed file is not what the source builds to.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { build } from "esbuild";

const TARGET = "../custom_components/spotplan/frontend/spotplan-card.js";

const { outputFiles, metafile } = await build({
  entryPoints: ["src/index.ts"],
  bundle: true,
  minify: true,
  format: "esm",
  target: "es2021",
  legalComments: "none",
  metafile: true,
  write: false,
});

function notice(folder) {
  const { name, version } = JSON.parse(readFileSync(`${folder}/package.json`, "utf8"));
  const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
  if (!file) throw new Error(`${name} has no licence file`);
  const text = readFileSync(`${folder}/${file}`, "utf8").replaceAll("\r", "").trim();
  return `${name} ${version}\n\n${text}`;
}

const bundled = Object.entries(Object.values(metafile.outputs)[0].inputs)
  .filter(([, input]) => input.bytesInOutput > 0)
  .flatMap(([path]) => path.match(/^.*node_modules\/(@[^/]+\/)?[^/]+/)?.[0] ?? []);
const notices = [...new Set(bundled)].sort().map(notice).join("\n\n----------\n\n");
const built = `// The Spotplan card (MIT). Built from card/ by scripts/card; do not edit. Notices follow the code.
${outputFiles[0].text}/*! Bundled libraries\n\n${notices}\n*/\n`;

if (!process.argv.includes("--check")) {
  writeFileSync(TARGET, built);
} else if (readFileSync(TARGET, "utf8") !== built) {
  console.error("error: the built card is out of date. Run scripts/card build, and commit it.");
  process.exit(1);
}
