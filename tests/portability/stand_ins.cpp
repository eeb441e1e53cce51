// In place of the code that calls GiNaC, dxflib and Clipper. Each passes its call through the gate that
// GYRADIUS_GATE names. Without a gate there is no closed form, no file and no facet.

#include "core/algebra/algebra.h"
#include "core/files/dxf/dxf.h"
#include "core/files/section/section_file.h"
#include "core/support/progress.h"
#include "tests/portability/message.h"
#include "tests/support/faceted.h"

#ifndef _WIN32
#include <dlfcn.h>
#endif

namespace gyradius {
namespace {

using test::Message;
using test::Request;

test::Gate* openGate() {
#ifndef _WIN32
    // Its own symbols come first, so that it throws with its own library.
    if (const char* path = std::getenv("GYRADIUS_GATE")) {
        if (void* module = dlopen(path, RTLD_NOW | RTLD_DEEPBIND))
            return reinterpret_cast<test::Gate*>(dlsym(module, "passGate"));
    }
#endif
    return nullptr;
}

bool isCancelled() {
    try {
        checkCancelled();
        return false;
    } catch (const Cancelled&) {
        return true;
    }
}

/// A cancellation crosses the gate as a flag in front of the request, and of the reply.
std::optional<Message> ask(const Message& request) {
    static test::Gate* const gate = openGate();
    if (gate == nullptr) return std::nullopt;
    std::size_t size = 0;
    const std::string sent = (Message() << isCancelled()).bytes + request.bytes;
    const char* bytes = gate(sent.data(), sent.size(), &size);
    Message reply;
    reply.bytes.assign(bytes, size);
    if (reply.take<bool>()) throw Cancelled();
    return reply;
}

std::optional<Expr> askFormula(Request request, const Expr& formula, const Expr& other) {
    std::optional<Message> reply = ask(Message() << request << formula << other);
    return reply ? reply->takeOptional() : std::nullopt;
}

}  // namespace

namespace algebra {

Budget::Budget(double seconds) : outer_(seconds) {
    ask(Message() << Request::BeginBudget << outer_);
}

Budget::~Budget() {
    ask(Message() << Request::EndBudget);
}

std::optional<Expr> simplified(const Expr& formula) {
    return askFormula(Request::Simplify, formula, {});
}

std::optional<Expr> derivative(const Expr& formula, const Expr& variable) {
    return askFormula(Request::Differentiate, formula, variable);
}

std::optional<Expr> antiderivative(const Expr& formula, const Expr& variable) {
    return askFormula(Request::Integrate, formula, variable);
}

std::optional<Expr> rootOf(const Expr& formula, const Expr& unknown) {
    return askFormula(Request::Solve, formula, unknown);
}

std::vector<Simplified> simplifiedInTurn(const std::vector<Definition>& definitions,
                                         const std::function<std::string(std::size_t)>& nameOf) {
    Message request;
    request << Request::SimplifyInTurn << definitions.size();
    std::map<std::size_t, std::string> names;
    for (const Definition& each : definitions) {
        request << each.id << each.formula << each.wanted;
        each.formula.value_or(0).forEachQuantity([&](std::size_t id) { names[id] = nameOf(id); });
    }
    request << names.size();
    for (const auto& [id, name] : names) request << id << name;
    std::vector<Simplified> found(definitions.size(), {{}, Obstacle::NoClosedForm});
    if (std::optional<Message> reply = ask(request)) {
        for (Simplified& each : found) each = {reply->takeExpr(), reply->take<Obstacle>()};
    }
    return found;
}

}  // namespace algebra

bool writeDxf(const Document& document, const Results& /*results*/, const std::string& path) {
    std::optional<Message> reply = ask(Message() << Request::WriteDxf << writeSection(document) << path);
    return reply && reply->take<bool>();
}

test::Faceted test::facetedOverlay(const Document& document, const Layout& /*layout*/, int facets) {
    Faceted found;
    if (std::optional<Message> reply = ask(Message() << Request::Facet << writeSection(document) << facets)) {
        Moments& m = found.moments;
        for (Wide* each : {&m.area, &m.x, &m.y, &m.xx, &m.yy, &m.xy}) *each = reply->take<double>();
        found.perimeter = reply->take<double>();
    }
    return found;
}

}  // namespace gyradius
