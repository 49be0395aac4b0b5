# Completion of betaframe's commands and options. Source this file from .bashrc or .zshrc.
eval "$("$(dirname "${BASH_SOURCE[0]:-$0}")/betaframe" completion)"
