#include "core/results/declaration.h"

#include "core/results/topic.h"
#include "core/support/text.h"

#include <unordered_map>

namespace gyradius {
namespace {

std::string forAxes(std::string symbol, const std::string& axes) {
    replaceAll(symbol, "@", axes);
    return symbol;
}

void declareSection(Declarations& list) {
    list.group("section");
    list.add("area", units::area, "A");
    list.add("perimeter", units::length, "P");
    list.addPoint("centroid", "\\bar{@}");
}

void declareMoments(Declarations& list) {
    list.group("about-centroid");
    list.addInertia("centroidal.", "\\bar", "", "C");

    list.group("principal-axes");
    for (const int axis : {1, 2}) {
        const std::string n = std::to_string(axis);
        list.add("principal.i" + n, units::secondMoment, "I_" + n).inFamily("principal-moment", axis);
        list.add("principal.k" + n, units::length, "k_" + n, "i_" + n)
            .named("radius-of-gyration")
            .inFamily("principal-radius", axis);
    }
    list.add("principal.angle", angleUnits, "\\theta _1").repeatingEvery(180);

    list.group("mohr-circle");
    list.add("mohr.centre", units::secondMoment, "I_m").unlisted();
    list.add("mohr.radius", units::secondMoment, "R").unlisted().with(&Declaration::isResidual, true);

    list.group("about-origin");
    list.addInertia("origin.", "", "", "O");
    list.add("qx", units::volume, "Q_x", "S_x").named("first-moment").inFamily("first-moment").signedAs().onNewLine();
    list.add("qy", units::volume, "Q_y", "S_y").named("first-moment").inFamily("first-moment").signedAs();
}

void declareFigure(Declarations& list) {
    list.group("extreme-fibres");
    for (const std::string end : {"xmin", "xmax", "ymin", "ymax"})
        list.add("bounds." + end, units::length, end.substr(0, 1) + "_{\\mathrm{" + end.substr(1) + "}}")
            .signedAs()
            .unlisted()
            .with(&Declaration::isReadOff, true);
    list.group("section");
    list.add("sketch.freedom", units::none, "f").unlisted().with(&Declaration::isReadOff, true);
}

/// The member of a key that is a place in a list. Empty if it has none.
std::string_view digitsIn(std::string_view key) {
    constexpr std::size_t mostDigits = 7;
    for (std::size_t dot = key.find('.'); dot != key.npos; dot = key.find('.', dot + 1)) {
        const std::string_view member = key.substr(dot + 1, key.find('.', dot + 1) - dot - 1);
        if (!member.empty() && member.size() <= mostDigits && member.find_first_not_of("0123456789") == member.npos)
            return member;
    }
    return {};
}

}  // namespace

Declaration& Declarations::add(std::string key, Units units, std::string symbol, std::string europeanSymbol) {
    std::string name = key;
    return all_.emplace_back(Declaration{std::move(key), units, std::move(symbol), std::move(europeanSymbol),
                                         std::move(name), group_, ofTopic_, all_.size()});
}

void Declarations::addPoint(const std::string& key, const std::string& symbol) {
    for (const std::string axis : {"x", "y"})
        add(key + "." + axis, units::length, forAxes(symbol, axis))
            .named(key)
            .inFamily(key)
            .signedAs()
            .with(&Declaration::startsLine, axis == "x");
}

Declaration& Declarations::addMoment(const std::string& prefix, const std::string& axes, const std::string& symbol) {
    Declaration& moment = add(prefix + "i" + axes, units::secondMoment, symbol);
    if (axes != "xy") return moment.named("second-moment").inFamily("second-moment");
    return moment.named("product-of-inertia").inFamily("product").signedAs().with(&Declaration::isProduct, true);
}

void Declarations::addMoments(const std::string& prefix, const std::string& symbol) {
    for (const std::string axes : {"x", "y", "xy"}) addMoment(prefix, axes, forAxes(symbol, axes));
}

void Declarations::addInertia(const std::string& prefix, const std::string& mark, const std::string& prime,
                              const std::string& at) {
    const auto symbol = [&](const char* letter, const std::string& index) {
        return (mark.empty() ? letter : mark + "{" + letter + "}") + "_{" + index + "}";
    };
    for (const std::string axis : {"x", "y"}) {
        addMoment(prefix, axis, symbol("I", axis + prime)).onNewLine();
        add(prefix + "k" + axis, units::length, symbol("k", axis + prime), symbol("i", axis + prime))
            .named("radius-of-gyration")
            .inFamily("radius");
    }
    addMoment(prefix, "xy", symbol("I", "x" + prime + "y" + prime)).onNewLine();
    const std::string polar = mark.empty() ? "p," + at : "p";
    add(prefix + "j", units::secondMoment, symbol("J", at), symbol("I", polar))
        .named("polar-moment")
        .inFamily("polar-moment")
        .onNewLine();
    add(prefix + "ko", units::length, symbol("k", at), symbol("i", polar))
        .named("polar-radius")
        .inFamily("polar-radius");
}

const std::deque<Declaration>& declarations() {
    static const Declarations list = [] {
        Declarations all;
        declareSection(all);
        // What the user has turned on comes early, since that is what they are looking for.
        all.setOfTopic(true);
        for (const Topic* topic : topics()) topic->declare(all);
        all.setOfTopic(false);
        declareMoments(all);
        declareFigure(all);
        return all;
    }();
    return list.all();
}

int placeInList(std::string_view key) {
    const std::string_view digits = digitsIn(key);
    return digits.empty() ? 0 : std::stoi(std::string(digits)) + 1;
}

const Declaration* declarationOf(std::string_view key) {
    static const auto byKey = [] {
        std::unordered_map<std::string_view, const Declaration*> index;
        for (const Declaration& each : declarations()) index.emplace(each.key, &each);
        return index;
    }();
    auto found = byKey.find(key);
    if (const std::string_view digits = found == byKey.end() ? digitsIn(key) : ""; !digits.empty())
        found = byKey.find(
            std::string(key).replace(static_cast<std::size_t>(digits.data() - key.data()), digits.size(), "#"));
    return found == byKey.end() ? nullptr : found->second;
}

std::string symbolOf(std::string_view key, const Notation& notation) {
    const Declaration* declared = declarationOf(key);
    if (declared == nullptr) return {};
    std::string symbol =
        notation.european && !declared->europeanSymbol.empty() ? declared->europeanSymbol : declared->symbol;
    replaceAll(symbol, "#", std::to_string(placeInList(key)));
    return symbol;
}

}  // namespace gyradius
