// The chains that the fast core can choose from. For an angle t in quarter turns, each computes
//
//     y = c(0) - k t^2 - a d        y <- y^2 + c(i)        cosine = y / 2^scale
//
// Only the constants c are fitted. Every other number here costs an adder for each of its binary
// digits, so these are short numbers that came out cheapest in a search by counting adder bits.
#pragma once

#include <vector>

// Near chains give cos t, and far ones sin |t|, for |t| <= 1/2. The far ones alone use the distance
// d = 1/2 - |t|, since (1 - |t|)^2 = t^2 + 2d. Whole chains give cos t for |t| <= 1.
enum Reach { NEAR, FAR, WHOLE };

// The hardware carries (centre - y) 2^weight. The centre is near the middle of y's range, and the
// weight is such that a last place counts about as much at every level.
struct Carried {
  double centre;
  int weight;
};

struct Shape {
  Reach reach;
  int scale;
  double k, a;
  std::vector<Carried> carried;  // by each level but the last
};

inline const std::vector<Shape> SHAPES = {
    {NEAR, 2, 1, 0, {{2.25, 0}}},
    {NEAR, 3, 0x0.44p0, 0, {{2.25, 2}, {4, 0}}},
    {NEAR, 4, 0x0.4f8p0, 0, {{2.75, 2}, {5.5, 0}}},
    {NEAR, 5, 0x0.10fp0, 0, {{2.25, 4}, {0x4.08p0, 2}, {8, -1}}},
    {NEAR, 9, 0x0.044p0, 0, {{2.25, 6}, {0x4.18p0, 4}, {8, 1}, {32, -3}}},
    {FAR, 3, 0x0.41p0, 0x0.820ap0, {{2.25, 2}, {3, 0}}},
    {FAR, 6, 0x0.12p0, 0x0.24002p0, {{2.5, 4}, {4.5, 2}, {8.5, -2}}},
    {FAR, 7, 0x0.1401p0, 0x0.2802p0, {{0x2.bp0, 4}, {5.5, 1}, {12, -2}}},
    {FAR, 9, 0x0.044p0, 0x0.088p0, {{2.25, 6}, {0x4.08p0, 3}, {8, 0}, {24, -4}}},
    {FAR, 8, 0x0.041p0, 0x0.082p0, {{0x2.28p0, 6}, {0x3.b8p0, 4}, {6.125, 1}, {17, -3}}},
    {WHOLE, 3, 0x0.42p0, 0, {{2.125, 2}, {3.75, 0}}},
    {WHOLE, 5, 0x0.10ep0, 0, {{2.25, 4}, {4, 2}, {7.5, -1}}},
    {WHOLE, 9, 0x0.044p0, 0, {{2.25, 6}, {0x4.1p0, 4}, {8, 1}, {32, -3}}},
    {WHOLE, 14, 0x0.01p0, 0, {{2.125, 8}, {3.625, 6}, {6, 3}, {18.125, -1}, {128, -6}}},
};
