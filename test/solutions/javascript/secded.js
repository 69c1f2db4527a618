// The data sits in runs of 1, 3, 7, 15… bits, each after a check bit.
const runsOf = (data, size = 1) =>
  data === '' ? [] : [data.slice(0, size), ...runsOf(data.slice(size), 2 * size + 1)];
const dataOf = (word, check = 2) =>
  check >= word.length ? '' : word.slice(check, 2 * check - 1) + dataOf(word, 2 * check);
const positionsOfOnes = (word) => Array.from(word.matchAll(/1/g), ({ index }) => index + 1);
const syndromeOf = (word) => positionsOfOnes(word).reduce((a, b) => a ^ b, 0);

export const secdedEncode = (data) => {
  const withChecks = (checks) =>
    runsOf(data).reduce((word, run, index) => word + ((checks >> (index + 1)) & 1) + run, String(checks & 1));
  const word = withChecks(syndromeOf(withChecks(0)));
  return word + (positionsOfOnes(word).length & 1);
};

// Corrects as if there were one flip, then sees how far the result's codeword is from what arrived.
export const secdedDecode = (word) => {
  const inner = word.slice(0, -1);
  const syndrome = syndromeOf(inner);
  const data = dataOf(inner.replace(/./g, (bit, index) => (index === syndrome - 1 ? bit ^ 1 : bit)));
  const distance = [...secdedEncode(data)].filter((bit, index) => bit !== word[index]).length;
  return distance < 2 ? data : null;
};
