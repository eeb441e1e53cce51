#pragma once

namespace gyradius::units {

/// What a quantity measures, as powers of length, force, time and angle. A mass is a force over an acceleration.
struct Dimension {
    int length = 0;
    int force = 0;
    int time = 0;
    int angle = 0;

    constexpr bool isPowerOfLength() const { return force == 0 && time == 0 && angle == 0; }
    /// A mass, a density or a mass moment.
    constexpr bool hasMass() const { return force == 1 && time == 2 && angle == 0; }
    bool operator==(const Dimension&) const = default;
};

constexpr Dimension operator*(Dimension a, Dimension b) {
    return {a.length + b.length, a.force + b.force, a.time + b.time, a.angle + b.angle};
}
constexpr Dimension raised(Dimension a, int n) {
    return {a.length * n, a.force * n, a.time * n, a.angle * n};
}
constexpr Dimension operator/(Dimension a, Dimension b) {
    return a * raised(b, -1);
}

inline constexpr Dimension none{};
inline constexpr Dimension length{.length = 1};
inline constexpr Dimension force{.force = 1};
inline constexpr Dimension time{.time = 1};
inline constexpr Dimension angle{.angle = 1};
inline constexpr Dimension area = raised(length, 2);
inline constexpr Dimension volume = raised(length, 3);
inline constexpr Dimension secondMoment = raised(length, 4);
inline constexpr Dimension moment = force * length;
inline constexpr Dimension forcePerLength = force / length;
inline constexpr Dimension stress = force / area;
inline constexpr Dimension acceleration = length / raised(time, 2);
inline constexpr Dimension mass = force / acceleration;
inline constexpr Dimension massPerLength = mass / length;
inline constexpr Dimension density = mass / volume;
inline constexpr Dimension power = moment / time;
inline constexpr Dimension angularSpeed = angle / time;

}  // namespace gyradius::units
