#pragma once

#include "core/units/units.h"

#include <deque>

namespace gyradius {

/// The habits of a course.
struct Notation {
    double productSign = 1;  ///< -1 where the product of inertia is -∫xy dA.
    bool european = false;   ///< W, S, i and Ip, in place of S, Q, k and J.

    std::string firstMoment() const { return european ? "S" : "Q"; }
    bool operator==(const Notation&) const = default;
};

enum class Sign {
    NeverNegative,
    ByConvention,
    OfNoAccount  ///< Books give it with either sign.
};

/// What a positive value means, where an answer may say that in words in place of a sign.
enum class Sense { None, Tension, CounterClockwise, Rightward, Upward };

/// All that the program knows of a result but its value. The panel, the report, the sheet, the key, the quiz and the
/// checker read this, and none of them looks at how the key is spelt.
struct Declaration {
    std::string key{};  ///< As in the JSON. In a list, # stands for the place.
    Units units{};
    std::string symbol{};          ///< Mathematics. No two results share one. # stands for the place, from 1.
    std::string europeanSymbol{};  ///< If that differs.
    /// The application has words for these two. The group says what it refers to, such as the centroid.
    std::string name{};
    std::string_view group{};
    bool isOfTopic = false;
    std::size_t order = 0;  ///< Its place among all declarations.

    Sign sign = Sign::NeverNegative;
    Sense sense = Sense::None;
    double period = 0;           ///< Of an angle, in degrees: 180 for an axis and 360 for a direction.
    bool isProduct = false;      ///< It follows the notation's sign for the product of inertia.
    bool isResidual = false;     ///< Though never negative, it is a difference, and so may be mere rounding.
    bool isReadOff = false;      ///< The figure shows it, so nobody finds it by mistake for another result.
    std::string_view shareOf{};  ///< The key of the result of which it is a fraction.
    /// The results of one family differ only in their axis, so that a student may find one for another.
    std::string family{};
    int principalAxis = 0;  ///< 1 or 2, if it belongs to one.

    bool isListed = true;             ///< Otherwise the panel and the report show it only when it is asked for.
    bool startsLine = false;          ///< Where results stand two to a line.
    std::string_view comparedWith{};  ///< The key of a result that is repeated beside it.

    /// What its value is multiplied by, to show it.
    double signIn(const Notation& notation) const { return isProduct ? notation.productSign : 1; }

    template <class Member, class Setting>
    Declaration& with(Member Declaration::*member, Setting setting) {
        this->*member = setting;
        return *this;
    }
    Declaration& signedAs(Sense meaning = Sense::None) {
        return with(&Declaration::sign, Sign::ByConvention).with(&Declaration::sense, meaning);
    }
    Declaration& ofEitherSign() { return with(&Declaration::sign, Sign::OfNoAccount); }
    Declaration& repeatingEvery(double degrees) {
        return signedAs(Sense::CounterClockwise).with(&Declaration::period, degrees);
    }
    Declaration& named(std::string_view word) { return with(&Declaration::name, word); }
    Declaration& inFamily(std::string_view word, int axis = 0) {
        return with(&Declaration::family, word).with(&Declaration::principalAxis, axis);
    }
    Declaration& onNewLine() { return with(&Declaration::startsLine, true); }
    Declaration& unlisted() { return with(&Declaration::isListed, false); }
};

/// Results are declared in the order in which the panel and the report list them.
class Declarations {
public:
    /// Holds for what is added from now on.
    void group(std::string_view word) { group_ = word; }
    /// Its name is its key, unless it is given another.
    Declaration& add(std::string key, Units units, std::string symbol, std::string europeanSymbol = {});
    /// `key`.x and `key`.y, which are both named `key`. In the symbol, @ stands for the axis.
    void addPoint(const std::string& key, const std::string& symbol);
    /// ix, iy and ixy of a group. In the symbol, @ stands for the axes.
    void addMoments(const std::string& prefix, const std::string& symbol);
    /// Those three, with j, kx, ky and ko. `mark` goes over the letter, `prime` after an axis, and `at` names the
    /// point.
    void addInertia(const std::string& prefix, const std::string& mark, const std::string& prime,
                    const std::string& at);

    /// Whether what is added from now on belongs to a topic, and not to the area.
    void setOfTopic(bool ofTopic) { ofTopic_ = ofTopic; }
    const std::deque<Declaration>& all() const { return all_; }

private:
    Declaration& addMoment(const std::string& prefix, const std::string& axes, const std::string& symbol);

    std::deque<Declaration> all_;
    std::string_view group_;
    bool ofTopic_ = false;
};

/// Of the area and of every topic.
const std::deque<Declaration>& declarations();
/// Null for an unknown key.
const Declaration* declarationOf(std::string_view key);
/// From 1, for a member of a list such as "stress.at.0" or "beam.resultants.0.at". Otherwise zero.
int placeInList(std::string_view key);
/// Mathematics. Empty for an unknown key.
std::string symbolOf(std::string_view key, const Notation& notation);

}  // namespace gyradius
