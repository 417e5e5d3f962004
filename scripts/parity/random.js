import { createHash } from "node:crypto";

/** Choices that follow from a seed, so that a record can be made again. */
export class Random {
  #drawn = 0;

  /** @param {string} seed */
  constructor(seed) {
    this.seed = seed;
  }

  /** From 0 up to 1. */
  next() {
    return createHash("sha256").update(`${this.seed} ${this.#drawn++}`).digest().readUInt32BE() / 2 ** 32;
  }

  /** @param {number} share */
  chance(share) {
    return this.next() < share;
  }

  /**
   * @template Item
   * @param {readonly Item[]} items
   */
  pick(items) {
    const item = items[Math.floor(this.next() * items.length)];
    if (item === undefined) throw new Error("nothing to pick from");
    return item;
  }

  /**
   * The usual thing, or now and then one of the others.
   * @param {number} share
   * @param {string} usual
   * @param {string[]} others
   */
  slip(share, usual, ...others) {
    return this.chance(share) ? this.pick(others) : usual;
  }
}
