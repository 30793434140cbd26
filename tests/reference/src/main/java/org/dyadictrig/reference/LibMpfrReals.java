package org.dyadictrig.reference;

import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;

/** The further entry points of MPFR that references for doubles and decimals need. */
@SuppressWarnings("checkstyle:MethodName")
final class LibMpfrReals {
  static {
    Native.register(LibMpfrReals.class, NativeLibrary.getInstance("libmpfr.so.6"));
  }

  private LibMpfrReals() {}

  static native int mpfr_set_str(Pointer x, String text, int base, int rounding);

  static native Pointer mpfr_get_str(
      byte[] text, long[] exponent, int base, long digits, Pointer x, int rounding);

  static native int mpfr_set(Pointer r, Pointer x, int rounding);

  static native float mpfr_get_flt(Pointer x, int rounding);

  static native void mpfr_nextabove(Pointer x);

  static native void mpfr_nextbelow(Pointer x);

  static native int mpfr_sub(Pointer r, Pointer x, Pointer y, int rounding);

  static native int mpfr_si_div(Pointer r, long n, Pointer x, int rounding);

  static native int mpfr_tanu(Pointer r, Pointer x, long turn, int rounding);

  static native int mpfr_sin(Pointer r, Pointer x, int rounding);

  static native int mpfr_cos(Pointer r, Pointer x, int rounding);

  static native int mpfr_tan(Pointer r, Pointer x, int rounding);

  static native int mpfr_asin(Pointer r, Pointer x, int rounding);

  static native int mpfr_acos(Pointer r, Pointer x, int rounding);

  static native int mpfr_atan2(Pointer r, Pointer y, Pointer x, int rounding);
}
