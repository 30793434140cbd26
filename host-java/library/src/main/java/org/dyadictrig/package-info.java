/**
 * Correctly rounded trigonometry: start at {@link org.dyadictrig.ExactMath} for radians or degrees
 * in doubles, and at {@link org.dyadictrig.DyadicTrig} for fixed-point words, I/Q samples and
 * boards.
 *
 * <p>Results are the exact values rounded to nearest, so that every backend, platform and release
 * gives the same bits. {@link org.dyadictrig.RadicalTrig}, the rational root of {@link
 * org.dyadictrig.SquareRoots} and {@link org.dyadictrig.CoreWord} are exceptions, and state their
 * error bounds.
 *
 * <p>No parameter accepts {@code null}. The interfaces here describe values that the library
 * returns: they may gain methods, so do not implement them.
 */
package org.dyadictrig;
