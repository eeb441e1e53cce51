#pragma once

namespace gyradius {

/// How many significant figures a number is printed with, for a reader who wants `figures`. Up to five digits before
/// the point are all printed, and so is a whole number below a million.
int figuresShown(double value, int figures);

/// Whether it is printed with a power of ten.
bool needsPowerOfTen(double value, int figures);

/// Halves go up, as by hand, whichever side of the half the nearest double lies.
double roundedByHand(double value, int figures);

/// Whether that many figures give the number, but for the noise of arithmetic.
bool isShortDecimal(double value, int figures);

}  // namespace gyradius
