#pragma once

#include <filesystem>
#include <map>
#include <memory>
#include <stdexcept>
#include <string>
#include <vector>

/// The public interface of gyradius::core. Programs written against this header keep working in later releases.
namespace gyradius {

/// Input that cannot be used. what() names the place and the cause.
class Error : public std::runtime_error {
public:
    Error(std::string code, const std::string& description) : std::runtime_error(description), code_(std::move(code)) {}
    /// A fixed name such as "must-be-positive".
    const std::string& code() const { return code_; }

private:
    std::string code_;
};

struct Analysis {
    std::string unit;
    /// Under the keys of `gyradius-cli props --json`, joined by dots: "area", "centroid.x", "principal.angle".
    std::map<std::string, double> results;
    /// Codes such as "overlap".
    std::vector<std::string> warnings;
};

/// A section as a value. Any function here may throw Error.
class Section {
public:
    /// A .section file, a DXF drawing or a table of corners.
    static Section load(const std::filesystem::path& path);
    /// The text of a .section file.
    static Section parse(const std::string& text);

    Section withParameter(const std::string& name, double value) const;
    Analysis analyse() const;
    /// The text of a .section file.
    std::string text() const;

private:
    struct Content;
    explicit Section(std::shared_ptr<const Content> content) : content_(std::move(content)) {}

    std::shared_ptr<const Content> content_;
};

}  // namespace gyradius
