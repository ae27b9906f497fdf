#pragma once

#include <cmath>
#include <cstdlib>

// Highway may include <math.h>. libstdc++'s would put float overloads of sin, pow and the rest into
// the global namespace, beside the built-ins of the same names, so we ask it for the C header.
#ifdef __GLIBCXX__
#define _GLIBCXX_INCLUDE_NEXT_C_HEADERS
#include <hwy/highway.h>
#undef _GLIBCXX_INCLUDE_NEXT_C_HEADERS
#else
#include <hwy/highway.h>
#endif

// libc++ always has those overloads there. Of two that fit equally well, clang takes this one.
#ifdef _LIBCPP_VERSION
#define RASTRUM_PREFERRED __attribute__((enable_if(true, "")))
#else
#define RASTRUM_PREFERRED
#endif

/// Whether Highway has real vector registers here, rather than an emulation in plain C++.
#define RASTRUM_HAS_SIMD (HWY_TARGET != HWY_SCALAR && HWY_TARGET != HWY_EMU128)

#if defined(__SANITIZE_ADDRESS__) || defined(__SANITIZE_THREAD__)
#define RASTRUM_IS_INSTRUMENTED
#elif defined(__has_feature)
#if __has_feature(address_sanitizer) || __has_feature(thread_sanitizer)
#define RASTRUM_IS_INSTRUMENTED
#endif
#endif

// Lanes stay in registers only if every operation on them is inlined. Without registers to stay
// in, without the optimizer, or under a sanitizer, forcing that would just slow the build.
#if RASTRUM_HAS_SIMD && defined(__OPTIMIZE__) && !defined(RASTRUM_IS_INSTRUMENTED)
#define RASTRUM_INLINE __attribute__((always_inline)) inline
#define RASTRUM_FLATTEN __attribute__((flatten))
#else
#define RASTRUM_INLINE inline
#define RASTRUM_FLATTEN
#endif

namespace rastrum::detail {
namespace hn = hwy::HWY_NAMESPACE;
}
