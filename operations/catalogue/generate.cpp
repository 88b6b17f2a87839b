#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "generators/generator.hpp"
#include "generators/registry.hpp"
#include "operations/operation.hpp"

namespace retic::operations {
namespace {

class Generate final : public Operation {
public:
    void declare(Options& options) override {
        std::string model_help = "One of:";
        for (const Model& model : models())
            model_help += fmt::format("\n  {}: {}", model.name, model.summary);
        options.add("model", model_, model_help).argument().required();
        declare_parameters(options);
        options.add("count", count_, "Networks to give; without it 1, or all for a model that lists them");
        options.add("seed", seed_, "With a network's place in the output, it fixes that network");
        options.pass_unknown_to(
            [&](const std::string& name, const std::string& value) { values_[name] = value; });
    }

    void run(Inputs& /*inputs*/, Outlet& outlet) override {
        Settings settings;
        for (const auto& [name, value] : values_) {
            if (value) settings.set(name, *value);
        }
        const Generator generator(model_, settings);
        if (generator.is_random())
            return outlet.networks(count_.value_or(1),
                                   [&](std::size_t i) { return generator.draw(seed_, i); });
        outlet.networks([&](FunctionRef<void(Network)> take) {
            std::uint64_t left = count_.value_or(UINT64_MAX);
            if (left == 0) return;
            generator.enumerate([&](Network network) {
                take(std::move(network));
                return --left > 0;
            });
        });
    }

private:
    /// One option for each parameter name, with a line of help for each meaning that it has.
    void declare_parameters(Options& options) {
        std::vector<Parameter> distinct;
        std::map<std::string_view, std::string> help;
        std::map<std::string_view, std::vector<std::string>> choices;
        for (const Model& model : models()) {
            for (const Parameter& parameter : parameters_of(model)) {
                std::string& text = help[parameter.name];
                if (text.empty()) distinct.push_back(parameter);
                std::vector<std::string>& known = choices[parameter.name];
                for (const std::string_view choice : parameter.choices) {
                    if (std::ranges::count(known, choice) == 0) known.emplace_back(choice);
                }
                if (std::ranges::count(model.parameters, parameter.name, &Parameter::name) == 0) {
                    text = parameter.help;
                } else {
                    text += fmt::format("{}{}: {}", text.empty() ? "" : "\n", model.name, parameter.help);
                }
            }
        }
        for (const Parameter& parameter : distinct) {
            const std::string name(parameter.name);
            const auto kind = static_cast<std::size_t>(parameter.kind);
            options.add(name, values_[name], help[name])
                .of_type(std::array{Type::count, Type::number, Type::number, Type::text}.at(kind))
                .shown_as(std::array{"N", "P", "RATE", ""}.at(kind))
                .one_of(choices[name]);
        }
    }

    std::string model_;
    std::map<std::string, std::optional<std::string>> values_;
    std::optional<std::uint64_t> count_;
    std::uint64_t seed_ = 1;
};

const Register<Generate> generate({50,
                                   "generate",
                                   "Make random networks, written as a line of extended Newick each",
                                   "retic generate binary -n 100 --reticulations 10 --count 50 --seed 7",
                                   Gives::networks,
                                   {}});

}  // namespace
}  // namespace retic::operations
