// 1,067 real films, with the gaps that the source has: six fields of every third
// row of movies.json in vega-datasets 3.3.1. Titles such as 1776 are text here.
import rows from "./data/movies.json" with { type: "json" };

/** One film. */
export interface Movie {
  title: string;
  director: string | null;
  genre: string | null;
  distributor: string | null;
  /** On IMDb, out of 10. */
  rating: number | null;
  /** Worldwide, in US dollars. */
  gross: number;
}

export const movies: Movie[] = rows;
