#!/usr/bin/env bash
# Gradescope runs this once, as root, to build the autograder's image.
set -euo pipefail
cd "${AUTOGRADER_ROOT:-/autograder}/source"
mkdir -p bin tools

# `need PROGRAM PACKAGE...` notes the packages if the program is not there. `install_missing` installs those noted.
missing=()
need() { command -v "$1" >/dev/null || missing+=("${@:2}"); }
install_missing() {
  ((${#missing[@]})) || return 0
  apt-get update -qq
  DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}"
  missing=()
}

# checkbits runs on Node 20.17, 22.13, 24 and later. Ubuntu 22.04's own is 12.
has_new_node() {
  command -v node >/dev/null && command -v npm >/dev/null || return 1
  local major minor
  IFS=. read -r major minor _ <<<"$(node -p process.versions.node)"
  ((major >= 24 || (major == 22 && minor >= 13) || (major == 20 && minor >= 17)))
}

# Node's own build, which has npm in it. It fails if there is none to be had, and stops the script if it is damaged.
download_node() {
  local from=${NODEJS_ORG_MIRROR:-https://nodejs.org/dist}/v@NODE@ name=node-v@NODE@-linux-$1.tar.gz file
  for file in SHASUMS256.txt "$name"; do
    curl --fail --silent --show-error --location --connect-timeout 20 --max-time 600 --output "tools/$file" "$from/$file" ||
      return 1
  done
  if ! (cd tools && grep " $name\$" SHASUMS256.txt | sha256sum --check --status); then
    echo "$from/$name does not match its checksum in SHASUMS256.txt. Build the autograder again." >&2
    exit 1
  fi
  mkdir -p tools/node && tar -xzf "tools/$name" -C tools/node --strip-components=1 --no-same-owner || exit 1
  rm "tools/$name"
}

@TOOLCHAINS@
has_new_node || need curl curl ca-certificates
install_missing

if has_new_node; then
  node=$(command -v node)
else
  case "$(uname -m)" in
    x86_64) arch=x64 ;;
    aarch64) arch=arm64 ;;
    *) echo "There is no Node for $(uname -m)." >&2 && exit 1 ;;
  esac
  if ! download_node "$arch"; then
    echo "Node @NODE@ could not be downloaded, and this image has no Node that is new enough." >&2
    echo "Build the autograder again, set NODEJS_ORG_MIRROR at the top of setup.sh, or use an image with Node 24 and npm." >&2
    exit 1
  fi
  node=$PWD/tools/node/bin/node
  PATH=$PWD/tools/node/bin:$PATH
fi
ln -sf "$node" bin/node
npm install --no-audit --no-fund --no-package-lock --no-save --ignore-scripts

# A fault shows now, when the image is built, and not at the first submission.
bin/node node_modules/checkbits/dist/checkbits.js gradescope --verify ..
chmod 700 .
