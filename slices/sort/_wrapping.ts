import { brandOf } from "../../internal/_brand.ts";
import { NULL, UNDEFINED } from "../../internal/_kind.ts";
import { type Collated, collated } from "../../compare/collated.ts";
import { desc } from "../../compare/desc.ts";
import { nullsFirst, nullsLast } from "../../compare/nulls.ts";

/** What {@linkcode Wrapping.unwrap} gives for a part that is wrapped in another way. */
export const MISFIT: unique symbol = /* @__PURE__ */ Symbol();

/** The wrappers around one part of a key, and the order that they add up to. */
export class Wrapping {
  readonly isBare: boolean = true;
  /** Whether the order of the values is turned round. */
  readonly down: boolean = false;
  readonly collator: Intl.Collator | undefined;
  /** If set, missing values sort as this kind does: the least or the greatest. */
  readonly missingKind: number | undefined;
  /** Outermost first. */
  readonly #brands: string[] = [];

  /** Reads the wrappers of a part. A bare value has none. */
  constructor(part: unknown) {
    for (;; part = (part as Collated).value) {
      const brand = brandOf(part);
      if (brand === "nullsFirst") this.missingKind = NULL;
      else if (brand === "nullsLast") this.missingKind = UNDEFINED;
      else if (brand === "collated") {
        this.collator = (part as Collated).collator();
      } else if (brand === "desc") {
        this.down = !this.down;
        // A `nullsLast` further out must stay last once the order is turned round.
        if (this.missingKind !== undefined) {
          this.missingKind = this.missingKind === NULL ? UNDEFINED : NULL;
        }
      } else return;
      this.isBare = false;
      this.#brands.push(brand);
    }
  }

  /** The value inside a part that has these wrappers, or else {@linkcode MISFIT}. */
  unwrap(part: unknown): unknown {
    const brands = this.#brands;
    for (let i = 0; i < brands.length; i++) {
      const brand = brandOf(part);
      if (brand !== brands[i]) return MISFIT;
      const wrapper = part as Collated;
      if (brand === "collated" && wrapper.collator() !== this.collator) {
        return MISFIT;
      }
      part = wrapper.value;
    }
    return part;
  }

  /** Puts these wrappers around a value. */
  wrap(value: unknown): unknown {
    return this.#brands.reduceRight((inner: unknown, brand) => {
      if (brand === "desc") return desc(inner);
      if (brand === "nullsFirst") return nullsFirst(inner);
      if (brand === "nullsLast") return nullsLast(inner);
      return collated(inner as string, this.collator!);
    }, value);
  }
}
