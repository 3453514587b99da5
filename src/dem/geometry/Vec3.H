// SPDX-License-Identifier: GPL-3.0-or-later
// A vector in space, whose components are numbers or lanes of numbers.

#ifndef dem_Vec3_H
#define dem_Vec3_H

#include "Wide.H"

namespace dem
{

template<class T>
struct Triple
{
    T x, y, z;
};

using Vec3 = Triple<double>;

template<class T>
LADEN_INLINE Triple<T> operator+(const Triple<T>& a, const Triple<T>& b)
{
    return {a.x + b.x, a.y + b.y, a.z + b.z};
}

template<class T>
LADEN_INLINE Triple<T> operator-(const Triple<T>& a, const Triple<T>& b)
{
    return {a.x - b.x, a.y - b.y, a.z - b.z};
}

template<class T>
LADEN_INLINE Triple<T> operator-(const Triple<T>& a)
{
    return {-a.x, -a.y, -a.z};
}

template<class T>
LADEN_INLINE Triple<T> operator*(const T s, const Triple<T>& a)
{
    return {s * a.x, s * a.y, s * a.z};
}

template<class T>
LADEN_INLINE T dot(const Triple<T>& a, const Triple<T>& b)
{
    return a.x * b.x + a.y * b.y + a.z * b.z;
}

template<class T>
LADEN_INLINE Triple<T> cross(const Triple<T>& a, const Triple<T>& b)
{
    return {
        a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
}

template<class T>
LADEN_INLINE T length(const Triple<T>& a)
{
    return squareRoot(dot(a, a));
}

//- A floor for divisors, since OpenFOAM traps division by zero
constexpr double tiny = 1e-150;

inline Vec3 unit(const Vec3& a)
{
    return (1 / larger(length(a), tiny)) * a;
}

//- Component by component
inline Vec3 masked(const Vec3& a, const Vec3& mask)
{
    return {a.x * mask.x, a.y * mask.y, a.z * mask.z};
}

//- One for each axis about which a body can turn, given those along which it
// can move
inline Vec3 freeAxesOf(const Vec3& free)
{
    return {free.y * free.z, free.z * free.x, free.x * free.y};
}

LADEN_INLINE Vec3 xyz(const Vec4 a)
{
    return {a[0], a[1], a[2]};
}

LADEN_INLINE Vec4 packed(const Vec3& a, const double last = 0)
{
    return Vec4{a.x, a.y, a.z, last};
}

}

#endif
