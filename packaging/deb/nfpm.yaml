# packaging/dist sets the variables.
name: claru
version: ${VERSION}
arch: ${ARCH}
maintainer: ${MAINTAINER}
section: web
description: |-
  web form for cataloguing in Dublin Core
  Clárú checks records as they are typed, and writes them for the Digital
  Repository of Ireland and other repositories.
depends: [adduser, init-system-helpers]
recommends: [ca-certificates]
umask: 0o022

contents:
  - { src: "${FOLDER}/claru", dst: /usr/bin/claru, expand: true }
  - { src: "${FOLDER}/README.md", dst: /usr/share/doc/claru/README.md, expand: true }
  - { src: "${FOLDER}/THIRD-PARTY-LICENCES.txt", dst: /usr/share/doc/claru/THIRD-PARTY-LICENCES.txt, expand: true }
  - { src: "${FOLDER}/docs", dst: /usr/share/doc/claru/docs, type: tree, expand: true }
  - { src: packaging/deb/claru.service, dst: /lib/systemd/system/claru.service, file_info: { mode: 0o644 } }
  - { src: packaging/deb/claru.env, dst: /etc/claru/claru.env, type: config|noreplace, file_info: { mode: 0o644 } }

scripts:
  postinstall: packaging/deb/postinst
  preremove: packaging/deb/prerm
  postremove: packaging/deb/postrm
