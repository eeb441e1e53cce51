#pragma once

#include "core/formula/expr.h"

#include <cstring>
#include <utility>

namespace gyradius::test {

/// What the stand-ins can ask of the gate.
enum class Request {
    BeginBudget,
    EndBudget,
    Simplify,
    Differentiate,
    Integrate,
    Solve,
    SimplifyInTurn,
    WriteDxf,
    Facet
};

/// Values as bytes, since the two sides of the gate lay out strings and pointers differently.
class Message {
public:
    std::string bytes{};

    template <class Plain>
    requires std::is_trivially_copyable_v<Plain> Message& operator<<(const Plain& value) {
        bytes.append(reinterpret_cast<const char*>(&value), sizeof value);
        return *this;
    }

    Message& operator<<(const std::string& text) {
        (*this << text.size()).bytes += text;
        return *this;
    }

    Message& operator<<(const Expr& e) {
        *this << e.kind() << e.value() << e.nearby();
        switch (e.kind()) {
        case Expr::Kind::Whole:
        case Expr::Kind::Variable: return *this << e.text();
        case Expr::Kind::Quantity: return *this << e.id();
        case Expr::Kind::Conversion: return *this << e.first();
        case Expr::Kind::Operation: return *this << e.op() << e.first() << (e.isBinary() ? e.second() : Expr());
        default: return *this;
        }
    }

    Message& operator<<(const std::optional<Expr>& e) { return *this << e.has_value() << e.value_or(0); }

    template <class Plain>
    Plain take() {
        Plain value{};
        std::memcpy(&value, bytes.data() + std::exchange(read_, read_ + sizeof value), sizeof value);
        return value;
    }

    std::string takeText() {
        const auto size = take<std::size_t>();
        return bytes.substr(std::exchange(read_, read_ + size), size);
    }

    Expr takeExpr() {
        const auto kind = take<Expr::Kind>();
        const auto value = take<double>();
        const auto nearby = take<double>();
        switch (kind) {
        case Expr::Kind::Number: return value;
        case Expr::Kind::Whole: return Expr::whole(takeText());
        case Expr::Kind::Pi: return Expr::pi();
        case Expr::Kind::Variable: return Expr::variable(takeText(), value);
        case Expr::Kind::Quantity: return Expr::quantity(take<std::size_t>(), value, nearby);
        case Expr::Kind::Conversion: return Expr::conversion(takeExpr());
        default: break;
        }
        const auto op = take<Op>();
        const Expr first = takeExpr();
        return Expr::of(op, first, takeExpr());
    }

    std::optional<Expr> takeOptional() {
        const bool present = take<bool>();
        const Expr e = takeExpr();
        return present ? std::optional(e) : std::nullopt;
    }

private:
    std::size_t read_ = 0;
};

/// The reply lasts until the thread's next call.
using Gate = const char*(const char* request, std::size_t size, std::size_t* replySize);

}  // namespace gyradius::test
