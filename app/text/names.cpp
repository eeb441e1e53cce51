#include "app/text/names.h"

#include "app/text/display.h"

namespace gyradius {

QString shapeName(std::string_view id) {
    static const std::map<std::string_view, const char*> names{
        {"rectangle", QT_TRANSLATE_NOOP("Tr", "Rectangle")},
        {"triangle", QT_TRANSLATE_NOOP("Tr", "Triangle")},
        {"right-triangle", QT_TRANSLATE_NOOP("Tr", "Right triangle")},
        {"isosceles-triangle", QT_TRANSLATE_NOOP("Tr", "Isosceles triangle")},
        {"trapezoid", QT_TRANSLATE_NOOP("Tr", "Trapezoid")},
        {"polygon", QT_TRANSLATE_NOOP("Tr", "Polygon")},
        {"regular-polygon", QT_TRANSLATE_NOOP("Tr", "Regular polygon")},
        {"circle", QT_TRANSLATE_NOOP("Tr", "Circle")},
        {"semicircle", QT_TRANSLATE_NOOP("Tr", "Semicircle")},
        {"quarter-circle", QT_TRANSLATE_NOOP("Tr", "Quarter circle")},
        {"fillet", QT_TRANSLATE_NOOP("Tr", "Fillet")},
        {"ellipse", QT_TRANSLATE_NOOP("Tr", "Ellipse")},
        {"semi-ellipse", QT_TRANSLATE_NOOP("Tr", "Semi-ellipse")},
        {"quarter-ellipse", QT_TRANSLATE_NOOP("Tr", "Quarter ellipse")},
        {"sector", QT_TRANSLATE_NOOP("Tr", "Sector")},
        {"segment", QT_TRANSLATE_NOOP("Tr", "Segment")},
        {"parabola", QT_TRANSLATE_NOOP("Tr", "Parabola")},
        {"semi-parabola", QT_TRANSLATE_NOOP("Tr", "Semi-parabola")},
        {"spandrel", QT_TRANSLATE_NOOP("Tr", "Spandrel")},
        {"between-curves", QT_TRANSLATE_NOOP("Tr", "Between curves")},
        {"region", QT_TRANSLATE_NOOP("Tr", "Region")},
        {"i-section", QT_TRANSLATE_NOOP("Tr", "I-section")},
        {"tee", QT_TRANSLATE_NOOP("Tr", "Tee")},
        {"channel", QT_TRANSLATE_NOOP("Tr", "Channel")},
        {"zed", QT_TRANSLATE_NOOP("Tr", "Z-section")},
        {"angle", QT_TRANSLATE_NOOP("Tr", "Angle section")},
        {"box", QT_TRANSLATE_NOOP("Tr", "Box section")},
        {"tube", QT_TRANSLATE_NOOP("Tr", "Tube")},
        {"thin-wall", QT_TRANSLATE_NOOP("Tr", "Thin wall")},
        {"rolled", QT_TRANSLATE_NOOP("Tr", "Rolled section")},
        {"outline", QT_TRANSLATE_NOOP("Tr", "Outline")},
        {"path", QT_TRANSLATE_NOOP("Tr", "Wire path")},
        {"arc", QT_TRANSLATE_NOOP("Tr", "Wire arc")},
        {"curve", QT_TRANSLATE_NOOP("Tr", "Wire curve")},
    };
    const auto found = names.find(id);
    return found == names.end() ? qs(id) : Tr::tr(found->second);
}

QString familyName(Shape::Family family) {
    return QStringList{Tr::tr("Basic shapes"), Tr::tr("Curved shapes"), Tr::tr("Profiles"), Tr::tr("Wires")}.value(
        static_cast<int>(family));
}

QString keyName(const Shape& shape, std::string_view key) {
    const bool profile = shape.family == Shape::Family::Profile;
    if (shape.id.ends_with("ellipse")) return Tr::tr("Semi-axis");
    if (key == "a")
        return shape.id == "trapezoid"  ? Tr::tr("Top")
               : shape.id == "parabola" ? Tr::tr("Half width")
                                        : Tr::tr("Width");
    if (shape.isWall()) return Tr::tr("Thickness");
    if (key == "b") return Tr::tr("Width");
    if (key == "d") return shape.id == "tube" ? Tr::tr("Diameter") : Tr::tr("Depth");
    if (key == "n") return shape.id == "spandrel" ? Tr::tr("Power") : Tr::tr("Sides");
    if (key == "r")
        return shape.id == "rectangle" || shape.id == "box" ? Tr::tr("Corner")
               : profile                                    ? Tr::tr("Root")
                                                            : Tr::tr("Radius");
    const std::map<std::string_view, QString> names{{"h", Tr::tr("Height")},        {"c", Tr::tr("Offset")},
                                                    {"t", Tr::tr("Wall")},          {"tf", Tr::tr("Flange")},
                                                    {"tw", Tr::tr("Web")},          {"r2", Tr::tr("Toe")},
                                                    {"ri", Tr::tr("Inner corner")}, {"angle", Tr::tr("Opening")},
                                                    {"upper", Tr::tr("Upper")},     {"lower", Tr::tr("Lower")},
                                                    {"from", Tr::tr("From")},       {"to", Tr::tr("To")},
                                                    {"formula", Tr::tr("Formula")}, {"slope", Tr::tr("Flange slope")}};
    const auto found = names.find(key);
    return found == names.end() ? qs(key) : found->second;
}

QString keySymbol(std::string_view key) {
    if (key.size() > 2 || key == "to") return {};
    return "<i>" + qs(key.substr(0, 1)) + "</i><sub>" + qs(key.substr(1)) + "</sub>";
}

QString unitName(Unit unit) {
    return std::array{Tr::tr("Millimetres"), Tr::tr("Centimetres"), Tr::tr("Metres"), Tr::tr("Inches"),
                      Tr::tr("Feet")}[static_cast<std::size_t>(unit)];
}

QString quantityName(std::string_view siUnit) {
    const std::vector<std::pair<units::Dimension, QString>> names{
        {units::none, Tr::tr("a plain number")},
        {units::length, Tr::tr("a length")},
        {units::area, Tr::tr("an area")},
        {units::volume, Tr::tr("a length cubed")},
        {units::secondMoment, Tr::tr("a second moment of area")},
        {units::angle, Tr::tr("an angle")},
        {units::force, Tr::tr("a force")},
        {units::moment, Tr::tr("a moment")},
        {units::forcePerLength, Tr::tr("a force per length")},
        {units::stress, Tr::tr("a stress")},
        {units::mass, Tr::tr("a mass")},
        {units::massPerLength, Tr::tr("a mass per length")},
        {units::density, Tr::tr("a density")},
        {units::power, Tr::tr("a power")},
        {units::time, Tr::tr("a time")}};
    for (const auto& [dimension, name] : names) {
        if (units::heldIn(dimension, {Unit::Metre, ForceUnit::Newton}).name == siUnit) return name;
    }
    return Tr::tr("a quantity in %1").arg(unitText(siUnit));
}

QString dimensionName(Dimension::Kind kind) {
    return std::array{Tr::tr("Horizontal"), Tr::tr("Vertical"), Tr::tr("Aligned"),
                      Tr::tr("Radius"),     Tr::tr("Diameter"), Tr::tr("Angle")}[static_cast<std::size_t>(kind)];
}

QString partTitle(const PartRef& part) {
    return part.name.empty() ? shapeName(part.shape) : qs(part.name).simplified();
}

QString relationName(Relation::Kind kind) {
    using Kind = Relation::Kind;
    switch (kind) {
    case Kind::Coincident: return Tr::tr("Coincident");
    case Kind::Concentric: return Tr::tr("Concentric");
    case Kind::Horizontal: return Tr::tr("Horizontal");
    case Kind::Vertical: return Tr::tr("Vertical");
    case Kind::Equal: return Tr::tr("Equal");
    case Kind::Parallel: return Tr::tr("Parallel");
    case Kind::Perpendicular: return Tr::tr("Perpendicular");
    case Kind::InLine: return Tr::tr("In line");
    case Kind::Midpoint: return Tr::tr("Midpoint");
    case Kind::OnArc: return Tr::tr("On the arc");
    case Kind::Tangent:
    case Kind::TangentArcs: return Tr::tr("Tangent");
    case Kind::CentredX: return Tr::tr("Centred left to right");
    case Kind::CentredY: return Tr::tr("Centred top to bottom");
    default: return Tr::tr("Symmetric");
    }
}

QString partPhrase(const PartRef& part) {
    const QString numbered = (part.hasArea ? Tr::tr("part %1") : Tr::tr("wire %1")).arg(part.number);
    if (!part.name.empty()) return Tr::tr("“%1”").arg(partTitle(part)) + " (" + numbered + ")";
    return part.shape.empty() ? numbered : numbered + " (" + shapeName(part.shape) + ")";
}

}  // namespace gyradius
