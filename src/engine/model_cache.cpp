#include "engine/model_cache.hpp"

#include "support/text.hpp"

namespace txcat::engine {

Runner& ModelCache::get(const std::string& model, Architecture architecture,
                        const std::vector<std::string>& variants) {
  const std::lock_guard lock(mutex_);
  const std::tuple key(model, architecture, variants);
  if (const auto known = runners_.find(key); known != runners_.end()) return known->second;
  cat::ModelOptions options = options_;
  options.variants.insert(options.variants.end(), variants.begin(), variants.end());
  cat::Model elaborated = cat::elaborate(library_, library_.model(model), architecture, options);
  // Work that was abandoned must not change the cache under `warnings`.
  DeadlineScope::check();
  return runners_.try_emplace(key, std::move(elaborated)).first->second;
}

std::vector<std::string> ModelCache::warnings() const {
  std::vector<const cat::Model*> models;
  cat::ModelOptions asked = options_;
  for (const auto& [key, runner] : runners_) {
    models.push_back(&runner.model());
    for (const std::string& variant : std::get<std::vector<std::string>>(key))
      if (!contains(asked.variants, variant)) asked.variants.push_back(variant);
  }
  return cat::warningsOf(models, asked);
}

} // namespace txcat::engine
