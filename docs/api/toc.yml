- name: API reference
  href: ../../artifacts/api-source/reference/
