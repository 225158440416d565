/** A released commit, and what in it cannot hold for today's source. */
export interface Release {
  commit: string;
  /**
   * The reason for each skip. A key is the path of a test file, or a name as
   * `deno task compat` prints it.
   */
  skips: Record<string, string>;
}

const PRIVATE = "It tests a private file.";
const REPOSITORY = "It tests the repository, not the library.";

const OF_THE_REPOSITORY = {
  "scripts/imports_test.ts": REPOSITORY,
  "scripts/package_test.ts": REPOSITORY,
  "scripts/public_api_test.ts": REPOSITORY,
};

const OF_BOTH = {
  ...OF_THE_REPOSITORY,
  "joinProse() writes any value":
    "It pins [object Object] for an object with no prototype.",
  "attempt() throws for a non-function, rather than hide the mistake":
    "It expects an error for a promise, which attempt() takes.",
};

/** Oldest first, so the last release is the last entry. */
export const RELEASES: Release[] = [
  {
    commit: "6f29504",
    skips: {
      ...OF_BOTH,
      "keyed/_b_tree_test.ts": PRIVATE,
      "collated() names a bad argument":
        "It expects an error for null, which sorts before all text.",
      "encodeKey() refuses what has no bytes, and says where it is":
        "It expects an error for desc(), which has bytes.",
      "TupleMap survives a hashCode() that changes it while a long string is stored":
        "It expects set() to call hashCode() twice, which is no promise.",
    },
  },
  {
    commit: "816a463",
    skips: {
      ...OF_BOTH,
      "keyed/hash/_flat_key_test.ts": PRIVATE,
      "keyed/keyed_tuple/_indexed_list_test.ts": PRIVATE,
      "keyed/sorted/_b_tree_test.ts": PRIVATE,
      "slices/_is_native_key_test.ts": PRIVATE,
      "slices/_new_array_test.ts": PRIVATE,
      "a key of many descending parts is read in linear time": PRIVATE,
      "sortBy() refuses a bad limit":
        "It expects an error for null, which stands for no limit.",
    },
  },
];
